import { dot } from '@sparsefit/core/numerics';

/** The inverse N of a square matrix whose rows and columns come and go. Row k of N belongs to the matrix's column k. */
export class CornerInverse {
  private lines: Float64Array[] = [];

  /** N·vector */
  solve(vector: Float64Array): Float64Array {
    const result = new Float64Array(this.lines.length);
    for (let k = 0; k < result.length; k++) result[k] = dot(this.lines[k], vector);
    return result;
  }

  /** Nᵀ·vector */
  solveTransposed(vector: Float64Array): Float64Array {
    const result = new Float64Array(this.lines.length);
    for (let k = 0; k < result.length; k++) subtract(-vector[k], this.lines[k], result);
    return result;
  }

  rowNorm(place: number): number {
    return Math.sqrt(dot(this.lines[place], this.lines[place]));
  }

  /** Borders the matrix with a row, a column and their common entry. */
  grow(row: Float64Array, column: Float64Array, corner: number): void {
    const right = this.solve(column);
    const last = Float64Array.of(...this.solveTransposed(row).map((value) => -value), 1);
    const pivot = corner - dot(row, right);
    for (let k = 0; k < last.length; k++) last[k] /= pivot;
    this.lines = this.lines.map((line, k) => {
      const longer = new Float64Array(last.length);
      longer.set(line);
      subtract(right[k], last, longer);
      return longer;
    });
    this.lines.push(last);
  }

  /** Removes a row and a column of the matrix. Later ones move up. */
  shrink(row: number, column: number): void {
    const [pivotal] = this.lines.splice(column, 1);
    this.lines = this.lines.map((line) => {
      subtract(line[row] / pivotal[row], pivotal, line);
      return line.copyWithin(row, row + 1).subarray(0, line.length - 1);
    });
  }

  replaceColumn(place: number, column: Float64Array): void {
    const image = this.solve(column);
    const pivotal = this.lines[place];
    for (let k = 0; k < pivotal.length; k++) pivotal[k] /= image[place];
    for (let k = 0; k < image.length; k++) if (k !== place) subtract(image[k], pivotal, this.lines[k]);
  }

  replaceRow(place: number, row: Float64Array): void {
    const image = this.solveTransposed(row);
    for (const line of this.lines) {
      const share = line[place] / image[place];
      subtract(share, image, line);
      line[place] = share;
    }
  }

  /** Inverts the matrix with these columns afresh: each replaces the column of I that gives the largest pivot. */
  rebuild(columns: readonly Float64Array[]): void {
    this.lines = columns.map((column, k) => column.map((_, other) => (other === k ? 1 : 0)));
    const open = new Set(columns.keys());
    const places = columns.map((column) => {
      const image = this.solve(column);
      const place = [...open].reduce((best, k) => (Math.abs(image[k]) > Math.abs(image[best]) ? k : best));
      open.delete(place);
      this.replaceColumn(place, column);
      return place;
    });
    this.lines = places.map((place) => this.lines[place]);
  }
}

function subtract(multiple: number, source: Float64Array, target: Float64Array): void {
  if (multiple !== 0) for (let k = 0; k < source.length; k++) target[k] -= multiple * source[k];
}
