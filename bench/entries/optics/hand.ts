import { type Employee, opticsEntry, type Scene } from "./work.js";

const modify = (employee: Employee): Employee => {
  const { company } = employee;
  const { address } = company;
  const { street } = address;
  return { ...employee, company: { ...company, address: { ...address, street: { ...street, no: street.no + 1 } } } };
};

export const modifyEach = (scene: Scene): Scene => ({
  ...scene,
  shapes: scene.shapes.map((shape) => (shape._tag === "Circle" ? { ...shape, radius: shape.radius + 1 } : shape)),
});

export function collect(scene: Scene): number[] {
  const radii: number[] = [];
  for (const shape of scene.shapes) if (shape._tag === "Circle") radii.push(shape.radius);
  return radii;
}

export default opticsEntry({
  get: (employee) => employee.company.address.street.no,
  modify,
  modifyEach,
  collect,
  inline: modify,
  inlineIndex: (sheet, index) => ({
    ...sheet,
    rows: sheet.rows.map((row, i) =>
      i === index ? { ...row, cell: { ...row.cell, value: row.cell.value + 1 } } : row,
    ),
  }),
});
