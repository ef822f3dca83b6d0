export type { Table } from './data-table';
