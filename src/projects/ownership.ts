import path from 'node:path';
import { canonical, isInside, isInstalled } from '../core/paths.js';
import type { Project } from './project.js';

/** Of the projects that list a file, the nearest above it has it, as in an editor. */
function claimOn(file: string, { folder }: Project): number {
  return isInside(folder, path.resolve(file)) ? folder.length : -1;
}

/** Decides which project checks each file, so that none is checked twice. */
export class Ownership {
  private readonly owners = new Map<string, Project>();

  constructor(
    projects: readonly Project[],
    /** The top of the repository. What a project imports from beyond it is not the user's to mend. */
    private readonly root: string,
  ) {
    for (const project of projects) {
      for (const file of project.parsed.fileNames) {
        const rival = this.owners.get(canonical(file));
        if (!rival || claimOn(file, project) > claimOn(file, rival)) this.owners.set(canonical(file), project);
      }
    }
  }

  listedFilesOf(project: Project): string[] {
    return project.parsed.fileNames
      .filter((file) => this.owners.get(canonical(file)) === project)
      .map((file) => path.resolve(file));
  }

  isOwned(file: string): boolean {
    return this.owners.has(canonical(file));
  }

  /** A file that no project lists goes to the first that imports it, unless it is part of a package from elsewhere. */
  claim(project: Project, file: string, isFromPackage: boolean): boolean {
    const key = canonical(file);
    if (!this.owners.has(key) && !isInstalled(path.sep + path.relative(project.folder, file))) {
      if (!isFromPackage || isInside(project.folder, file) || isInside(canonical(this.root), key))
        this.owners.set(key, project);
    }
    return this.owners.get(key) === project;
  }
}
