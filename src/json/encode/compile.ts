// The code of a hot encoder. It handles the values that can be encoded and are not very deep. For any other it throws,
// and the walk starts again from the top, so only the walk words an error.
import { type Code, js, literal, noCode, objectKey, property } from "../../compile/code.js";
import { bracketed, call, spaced, switchOn } from "../../compile/layout.js";
import { Program } from "../../compile/program.js";
import { discriminate } from "../../shape/discriminate.js";
import * as helpers from "../../shape/leaves/helpers.js";
import { isRefusal } from "../../shape/leaves/refusal.js";
import { jsonOfLeaf, typeOfLeaf } from "../../shape/leaves/tables.js";
import type { NormalData, NormalFields, NormalLeaf, NormalTuple, NormalUnion } from "../../shape/normal.js";
import { type Seen, viewOf } from "../../shape/normalize.js";
import type { Literal, Shape } from "../../shape/shape.js";
import { isRecord } from "../../value/content.js";
import { isInherited, put, readField } from "../../value/fields.js";
import { isMap, isSet, isStruct } from "../../value/kind.js";
import { encodeLiteral, isEncodable } from "../json.js";
import { unevenLookAlikes, looseJson } from "../look-alikes.js";
import { allowsUndefined, byPosition, type Position } from "../position.js";
import { standInFor } from "../stand-ins.js";
import { encoderOf, isKeyOf } from "./encoder.js";
import { EncodeWalk } from "./walk.js";

/** How deep compiled functions may call each other. */
const maxDepth = 400;

/** How many functions one codec may have. The rest of a huge type is left to the walk. */
const maxFunctions = 3000;

/** How many cases a switch may compare one after another. */
const maxCases = 24;

const gaveUp = /* @__PURE__ */ new Error("left to the walk");

function giveUp(): never {
  throw gaveUp;
}

const accepted = (json: unknown): unknown => (typeof json === "object" && isRefusal(json) ? giveUp() : json);

type Compiled = Seen<"foreign" | "default">;

const compiledOf = /* @__PURE__ */ viewOf(["foreign", "default"]);

/** A member of an object that is being made. */
interface Written {
  readonly name: string;
  readonly json: Code;
  readonly isOptional: boolean;
}

/** Writes the program of one codec: a function of `value` and `depth` for each shape that has parts. */
class EncoderWriter {
  readonly #program = new Program(["value", "depth"]);
  readonly #unwritten: (() => Code)[] = [];
  readonly #giveUp = js`${this.#program.bind(giveUp, "giveUp")}()`;
  readonly #functionFor = byPosition((shape, position): Code | undefined => {
    if (this.#unwritten.length >= maxFunctions) return undefined;
    const name = this.#program.fresh(`${shape.kind}Json`);
    this.#unwritten.push(() => this.#function(name, this.#body(compiledOf(shape), position)));
    return name;
  });

  compile(root: Shape): ((value: unknown) => unknown) | undefined {
    const top = this.#encode(root, "slot", js`value`);
    const functions: Code[] = [];
    for (const write of this.#unwritten) functions.push(write());
    return this.#program.run(js`
      ${spaced(functions)}

      return function (value) {
        const depth = 0;
        return ${top};
      };
    `);
  }

  /** The expression that encodes the variable `value`. */
  #encode(shape: Shape, position: Position, value: Code): Code {
    const normal = compiledOf(shape);
    if (normal.kind === "leaf") return this.#leaf(normal, value);
    const name = this.#functionFor(normal.shape, position);
    return name ? js`${name}(${value}, depth + 1)` : this.#walk(shape, position, value);
  }

  #function(name: Code, body: Code): Code {
    return js`
      function ${name}(value, depth) {
        if (depth > ${maxDepth}) ${this.#giveUp};
        ${body}
      }
    `;
  }

  #walk(shape: Shape, position: Position, value: Code): Code {
    const encoder = encoderOf(shape, position);
    const encode = (part: unknown) => new EncodeWalk().run(encoder, part);
    return call(this.#program.bind(encode, "walk"), value);
  }

  #leaf({ shape }: NormalLeaf, value: Code): Code {
    const test = typeOfLeaf(shape).emit(value, (name) => this.#program.bind(helpers[name], name), shape);
    const encode = js`${this.#program.bind(jsonOfLeaf(shape), `${shape.kind}Json`)}.encode`;
    const json = call(
      this.#program.bind(accepted, "accepted"),
      call(encode, value, this.#program.bind(shape, "shape")),
    );
    return js`${test} ? ${json} : ${this.#giveUp}`;
  }

  #require(test: (value: unknown) => boolean, name: string): Code {
    return js`if (!${this.#program.bind(test, name)}(value)) ${this.#giveUp};`;
  }

  #body(normal: Compiled, position: Position): Code {
    const value = js`value`;
    const byWalk = () => js`return ${this.#walk(normal.shape, position, value)};`;
    switch (normal.kind) {
      case "leaf":
      case "never":
      case "unknown":
      case "foreign":
        return byWalk();
      case "literal":
        return this.#switch(value, normal.values, (one) => js`return ${literal(encodeLiteral(one, position))};`);
      case "nullish": {
        const absent = literal(encodeLiteral(normal.absent, position));
        return js`return value === ${literal(normal.absent)} ? ${absent} : ${this.#encode(normal.inner, position, value)};`;
      }
      case "default":
        return js`return ${this.#encode(normal.inner, "slot", value)};`;
      case "array":
        return this.#array(normal.element);
      case "tuple":
        return normal.least === normal.most ? this.#tuple(normal) : byWalk();
      case "set": {
        const member = this.#program.fresh("member");
        return this.#listing(this.#require(isSet, "isSet"), member, this.#encode(normal.element, "slot", member));
      }
      case "map": {
        const [key, item] = [this.#program.fresh("key"), this.#program.fresh("item")];
        const pair = bracketed("[]", [this.#encode(normal.key, "slot", key), this.#encode(normal.value, "slot", item)]);
        return this.#listing(this.#require(isMap, "isMap"), js`{ 0: ${key}, 1: ${item} }`, pair);
      }
      case "instance": {
        const { shape, to } = standInFor(normal);
        const plain = this.#program.fresh("plain");
        return js`
          ${this.#require(normal.shape.test, "isInstance")}
          const ${plain} = ${this.#program.bind(to, "toPlain")}(value);
          return ${this.#encode(shape, "slot", plain)};
        `;
      }
      case "struct":
      case "record":
        return js`
          ${normal.kind === "record" ? this.#require(isRecord, "isRecord") : this.#require(isStruct, "isStruct")}
          ${this.#object(normal, [])}
        `;
      case "data":
        return this.#data(normal);
      case "union":
        return this.#union(normal, position);
    }
  }

  /** A switch compares its cases in turn, unless they are small integers. So one with many looks up a position first. */
  #switch(subject: Code, all: readonly Literal[], bodyOf: (value: Literal) => Code): Code {
    const literals = all.filter(isEncodable);
    const positions = literals.length > maxCases && new Map(literals.map((one, index) => [one, index]));
    const cases = literals.map((one, index) => ({ label: literal(positions ? index : one), body: bodyOf(one) }));
    const chosen = positions ? js`${this.#program.bind(positions, "positions")}.get(${subject}) ?? -1` : subject;
    return switchOn(chosen, [...cases, { body: js`return ${this.#giveUp};` }]);
  }

  #array(element: Shape): Code {
    const json = this.#program.fresh("json");
    const index = this.#program.fresh("index");
    const item = this.#program.fresh("item");
    return js`
      if (!Array.isArray(value)) ${this.#giveUp};
      const ${json} = new Array(value.length);
      for (let ${index} = 0; ${index} < value.length; ${index}++) {
        const ${item} = value[${index}];
        ${json}[${index}] = ${this.#encode(element, "slot", item)};
      }
      return ${json};
    `;
  }

  #tuple({ slots, trailing, most }: NormalTuple): Code {
    const parts = [...slots, ...trailing].map((shape) => ({ shape, item: this.#program.fresh("item") }));
    const elements = parts.map(({ shape, item }) => this.#encode(shape, "slot", item));
    return js`
      if (!Array.isArray(value) || value.length !== ${most}) ${this.#giveUp};
      ${parts.map(({ item }, index) => js`const ${item} = value[${index}];`)}
      return ${bracketed("[]", elements)};
    `;
  }

  #listing(guard: Code, binding: Code, element: Code): Code {
    const json = this.#program.fresh("json");
    return js`
      ${guard}
      const ${json} = [];
      for (const ${binding} of value) ${json}.push(${element});
      return ${json};
    `;
  }

  #read(name: string): Code {
    if (!isInherited(name)) return property(js`value`, name);
    return call(this.#program.bind(readField, "readField"), js`value`, literal(name));
  }

  #put(object: Code, key: Code, json: Code): Code {
    return js`${call(this.#program.bind(put, "put"), object, key, json)};`;
  }

  /** Statements that return the encoding of the object `value`, whose first members are `leading`. */
  #object(normal: NormalFields, leading: readonly Written[]): Code {
    const object = this.#program.fresh("json");
    const statements: Code[] = [];
    const members = [...leading];
    for (const { name, shape } of normal.fields) {
      const field = this.#program.fresh("field");
      statements.push(js`let ${field} = ${this.#read(name)};`, js`${field} = ${this.#encode(shape, "field", field)};`);
      members.push({ name, json: field, isOptional: allowsUndefined(shape) });
    }
    // Keys keep their declared order, so the literal ends at the first that may be left out.
    const firstOptional = members.findIndex(({ isOptional }) => isOptional);
    const later = firstOptional < 0 ? [] : members.splice(firstOptional);
    const assignments = later.map(({ name, json, isOptional }) => {
      const assignment = isInherited(name)
        ? this.#put(object, literal(name), json)
        : js`${property(object, name)} = ${json};`;
      return isOptional ? js`if (${json} !== undefined) ${assignment}` : assignment;
    });
    const entries = members.map(({ name, json }) => js`${objectKey(name)}: ${json}`);
    return js`
      ${statements}
      const ${object} = ${bracketed("{}", entries)};
      ${assignments}
      ${this.#otherKeys(object, normal)}
      return ${object};
    `;
  }

  #otherKeys(object: Code, { names: declared, rest, key: keyShape }: NormalFields): Code {
    if (!rest) return noCode;
    const [key, item] = [this.#program.fresh("key"), this.#program.fresh("item")];
    return js`
      for (const ${key} of Object.keys(value)) {
        ${declared.size > 0 ? js`if (${this.#program.bind(declared, "declared")}.has(${key})) continue;` : noCode}
        ${keyShape ? js`if (!${this.#program.bind(isKeyOf(keyShape), "isKey")}(${key})) ${this.#giveUp};` : noCode}
        const ${item} = value[${key}];
        ${this.#put(object, key, this.#encode(rest, "slot", item))}
      }
    `;
  }

  /** Each variant has a function of its own, in which the engine sees objects of one layout. */
  #data({ discriminant, byTag }: NormalData): Code {
    const dispatch = this.#switch(this.#read(discriminant), [...byTag.keys()] as Literal[], (tag) => {
      const name = this.#program.fresh("variantJson");
      const json = literal(encodeLiteral(tag, "field"));
      const leading = tag === undefined ? [] : [{ name: discriminant, json, isOptional: false }];
      this.#unwritten.push(() => this.#function(name, this.#object(byTag.get(tag) as NormalFields, leading)));
      return js`return ${name}(value, depth);`;
    });
    return js`
      ${this.#require(isStruct, "isStruct")}
      ${dispatch}
    `;
  }

  #union({ shape, members }: NormalUnion, position: Position): Code {
    const picked = call(this.#program.bind(discriminate(shape).pick, "pick"), js`value`);
    return this.#switch(picked, [...members.keys()], (index) => {
      const member = members[index as number] as Shape;
      return js`return ${this.#encode(unevenLookAlikes(shape).has(member) ? looseJson : member, position, js`value`)};`;
    });
  }
}

/** A function that encodes the values of `shape` or throws, or `undefined` where no code may be generated. */
export const compileEncoder = (shape: Shape): ((value: unknown) => unknown) | undefined =>
  new EncoderWriter().compile(shape);
