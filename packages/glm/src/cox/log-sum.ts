/** Two factors within this of 1 have a product that is still in range. */
const WIDEST = 1e150;

function moderate(value: number): boolean {
  return value < WIDEST && value > 1 / WIDEST;
}

/** Σ weight·ln(factor). Factors of equal weight are multiplied first, which saves most of the logarithms. */
export class LogSum {
  private sum = 0;
  private weight = 0;
  private product = 1;

  add(weight: number, factor: number): void {
    if (weight === this.weight && moderate(this.product) && moderate(factor)) {
      this.product *= factor;
      return;
    }
    this.sum = this.total();
    this.weight = weight;
    this.product = factor;
  }

  total(): number {
    return this.sum + this.weight * Math.log(this.product);
  }
}
