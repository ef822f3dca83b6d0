export { CaptureContext, type Capture, type CapturedChart } from './capture';
export { captureChart, overlayMarkup } from './capture-chart';
