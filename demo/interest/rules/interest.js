export function simple(loan) {
  loan.payment = (loan.investment * loan.rate * loan.time) / 100;
  loan.caption = 'earned in simple interest';
}

export function compound(loan) {
  const { investment, rate, time, timesPerYear } = loan;
  loan.payment = investment * (1 + rate / 100 / timesPerYear) ** (timesPerYear * time);
  loan.caption = 'in all, with compound interest';
}
