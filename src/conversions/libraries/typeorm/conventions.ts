import type { Library } from '../library.js';

export const typeorm: Library = {
  storePackages: ['typeorm'],
  filterTypes: ['FindOptionsWhere'],
  filterKeys: ['where', 'andWhere', 'orWhere'],
  rowWritingCalls: ['values', 'set'],
  generatedColumnDecorators: [
    'PrimaryGeneratedColumn',
    'ObjectIdColumn',
    'CreateDateColumn',
    'UpdateDateColumn',
    'DeleteDateColumn',
    'VersionColumn',
    'Generated',
  ],
  plainColumnDecorators: ['Column', 'PrimaryColumn'],
  relationDecorators: ['OneToOne', 'OneToMany', 'ManyToOne', 'ManyToMany'],
  writeHookDecorators: ['BeforeInsert', 'BeforeUpdate'],
  wrapperTypes: ['DeepPartial', 'QueryDeepPartialEntity', '_QueryDeepPartialEntity'],
};
