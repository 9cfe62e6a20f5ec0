import { orbit } from "../covers/orbit";
import type { SampleArticle } from "../sample-article";

export const leapYears: SampleArticle = {
  name: "The trouble with a quarter of a day",
  excerpt:
    "The Earth does not circle the Sun in a whole number of days. Every calendar is a way of living with the remainder.",
  date: "2025-09-16T09:00:00.000Z",
  category: "Sea and sky",
  author: "The science desk",
  tags: ["Timekeeping", "Shared standards"],
  cover: orbit,
  content: `The seasons repeat about every 365.2422 days.[^year] A calendar can only count whole ones, so it must let the fraction pile up and, now and then, spend it.

Julius Caesar’s reform, which took effect in 45 BC, called the fraction a quarter and added a day every fourth year. That is too generous by about eleven minutes a year. Nobody would notice in a lifetime, but by the sixteenth century the spring equinox was arriving some ten days before the date that the Church used to reckon Easter.

## Three days in four centuries

The Gregorian reform of 1582 did two things. It dropped ten dates, so that Thursday 4 October was followed by Friday 15 October.[^britain] And it cancelled three leap days in every four hundred years.

| Calendar | Leap days | Average year | A day adrift after |
| :-- | :-- | --: | --: |
| No leap years | None | 365.0000 | 4 years |
| Julian | 1 in 4 years | 365.2500 | 128 years |
| Gregorian | 97 in 400 years | 365.2425 | about 3,300 years |

The whole rule fits in a few lines:

\`\`\`js
function isLeapYear(year) {
  // A century is a leap year only one time in four.
  if (year % 100 === 0) return year % 400 === 0;
  return year % 4 === 0;
}

[1900, 2000, 2024, 2100].filter(isLeapYear); // [2000, 2024]
\`\`\`

## A test that nobody has sat

The year 2000 was the exception to the exception, and so a program that knew only Caesar’s rule got the right answer by luck. Such a program has been right about every year since 1901. It will go on being right until the end of February 2100, when it will announce a day that does not exist.

There is one more pleasure in the arithmetic. Four hundred Gregorian years hold 146,097 days, which is exactly 20,871 weeks. The calendar therefore repeats, weekdays and all. Keep this year’s, and somebody can use it again in four centuries.

[^year]: This is the mean tropical year. It changes very slowly, and so does the length of the day, which makes the table’s last figure a rough one.
[^britain]: In the countries that changed at once. Britain and its colonies waited until 1752, and by then had eleven dates to drop.
`,
};
