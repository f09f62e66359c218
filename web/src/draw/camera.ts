// Which part of the plane the canvas shows.

import type { Point } from "./edits";

export class Camera {
  corner: Point = { x: 0, y: 0 };
  /** Pixels on the screen for one of the diagram. */
  scale = 1;

  constructor(readonly svg: SVGSVGElement) {
    new ResizeObserver(() => this.#apply()).observe(svg);
  }

  get size(): Point {
    return { x: this.svg.clientWidth / this.scale, y: this.svg.clientHeight / this.scale };
  }

  at({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.svg.getBoundingClientRect();
    return { x: this.corner.x + (clientX - left) / this.scale, y: this.corner.y + (clientY - top) / this.scale };
  }

  shows({ x, y }: Point): boolean {
    const [right, down] = [x - this.corner.x, y - this.corner.y];
    return Math.min(right, down, this.size.x - right, this.size.y - down) > 20;
  }

  pan(x: number, y: number): void {
    this.corner = { x: this.corner.x + x, y: this.corner.y + y };
    this.#apply();
  }

  zoom(factor: number): void {
    const { corner, size } = this;
    this.#centre(
      { x: corner.x + size.x / 2, y: corner.y + size.y / 2 },
      Math.min(3, Math.max(0.1, this.scale * factor)),
    );
  }

  /** It never enlarges. */
  fit(content: SVGGraphicsElement): void {
    const { x, y, width, height } = content.getBBox();
    const { clientWidth, clientHeight } = this.svg;
    if (width === 0 || clientWidth === 0) {
      [this.corner, this.scale] = [{ x: 0, y: 0 }, 1];
      this.#apply();
      return;
    }
    const scale = Math.min(1, clientWidth / (width + 32), clientHeight / (height + 32));
    this.#centre({ x: x + width / 2, y: y + height / 2 }, scale);
  }

  #centre({ x, y }: Point, scale: number): void {
    this.scale = scale;
    this.corner = { x: x - this.size.x / 2, y: y - this.size.y / 2 };
    this.#apply();
  }

  #apply(): void {
    const { corner, size } = this;
    if (size.x > 0) this.svg.setAttribute("viewBox", `${corner.x} ${corner.y} ${size.x} ${size.y}`);
  }
}
