export class SimpleRate {
  investment = 0;
  rate = 0;
  time = 0;
  payment = 0;
  caption = '';
}

export class CompoundRate extends SimpleRate {
  timesPerYear = 1;
}
