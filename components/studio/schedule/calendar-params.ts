import { parseListParams, textParam, type ListParams, type SearchParams } from "../list/list-params";

export interface CalendarParams extends ListParams {
  /** By default, the reader's present one. */
  month: string;
  day: string;
}

export function parseCalendarParams(search: SearchParams): CalendarParams {
  const [month, day] = [textParam(search.month), textParam(search.day)];
  return {
    ...parseListParams(search),
    month: /^[2-8]\d{3}-(0[1-9]|1[0-2])$/.test(month) ? month : "",
    day: /^[2-8]/.test(day) && new Date(day).toJSON()?.slice(0, 10) === day ? day : "",
  };
}

export function monthAfter(month: string, months: number): string {
  const date = new Date(`${month}-01`);
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.toISOString().slice(0, 7);
}
