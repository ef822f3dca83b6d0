export { DAY, SECOND, type CalendarUnit } from './calendar';
export { calendarTicks, dateFormat, dateNames, dateTicks } from './dates';
export { fromWall, toInstant, toWall } from './zone';
