/** Which run of the suite this is: "compiled", "uncompiled" (switched off) or "forbidden" (the engine refuses). */
export const mode = process.env.BIFOCAL_MODE ?? "compiled";
