// The names are unusual on purpose: an imported blog should not find its own categories taken by samples.
export const categories = {
  "Sea and sky": "Lights, tides and calendars: how people have found their place and told the time.",
  "Field notes": "Patterns in the living world, and in the ground beneath it.",
  "Made things": "Everyday designs that are cleverer than they look.",
};

export const tags = {
  "Everyday geometry": null,
  Mapmaking: null,
  "Moving water": null,
  "Shared standards": null,
  Timekeeping: null,
  Wayfinding: null,
};

export const authors = {
  "The science desk": "Short explanations of things that are usually taken for granted.",
  "The design desk": "On objects, signs and systems, and the reasons for their shapes.",
};
