export { UfporPipeline, type UfporPipelineProps } from './ufpor-pipeline.ts';
