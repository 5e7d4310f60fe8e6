import { type Code, js } from "../../../compile/code.js";
import { isRedacted } from "../../../shape/normalize.js";
import type { NewtypeShape } from "../../../shape/shape.js";
import { baseNewtype, checkThrew, judge } from "../admit.js";
import { type Conversion, isConversion } from "../conversion.js";
import type { Bind } from "./target.js";
import type { ParserWriter } from "./writer.js";

/** The expression that parses `source` as the base of `shape`. */
function parseBase(writer: ParserWriter, { inner }: NewtypeShape): Code {
  const test = writer.acceptance(inner, js`source`);
  return test ? js`${test} ? source : ${writer.walk(inner)}` : writer.call(inner, js`source`);
}

const concealed = (shape: NewtypeShape, outcome: Code): Code =>
  isRedacted(shape) ? js`fallback.redact(${outcome})` : outcome;

/** What `admit` does. Here each function has a call of its own, so the engine can inline it. */
function checkingBody(writer: ParserWriter, shape: NewtypeShape, bind: Bind): Code {
  const { normalize, check } = shape;
  const described = writer.target.shape(shape);
  const refusal = (result: Code): Code => concealed(shape, js`fallback.take(${result})`);
  return js`
    const base = ${parseBase(writer, shape)};
    if (base === ${writer.target.failed}) return ${concealed(shape, js`base`)};
    try {
      const normal = ${normalize ? js`${bind(normalize, "normalize")}(base)` : js`base`};
      const verdict = ${check ? js`${bind(check, "check")}(normal)` : js`true`};
      return verdict === true ? normal : ${refusal(js`${bind(judge, "judge")}(${described}, verdict, base, normal)`)};
    } catch (error) {
      return ${refusal(js`${bind(checkThrew, "checkThrew")}(${described}, error)`)};
    }
  `;
}

function convertingBody(writer: ParserWriter, shape: Conversion, bind: Bind): Code {
  const convert = (parsed: Code): Code => js`fallback.take(${bind(shape.convert, "convert")}(${parsed}, source))`;
  if (!shape.raw) {
    return js`
      const base = ${parseBase(writer, shape)};
      return ${concealed(shape, js`base === ${writer.target.failed} ? base : ${convert(js`base`)}`)};
    `;
  }
  return js`
    try {
      return ${concealed(shape, convert(js`source`))};
    } catch (error) {
      return ${concealed(shape, js`fallback.threw(error, ${writer.target.shape(shape)})`)};
    }
  `;
}

/** The statements that parse a newtype, or `undefined` to leave it to the walk. */
export function newtypeBody(writer: ParserWriter, shape: NewtypeShape): Code | undefined {
  const { bind } = writer.target;
  if (isConversion(shape)) return bind && convertingBody(writer, shape, bind);
  if (bind && !(shape.normalize && baseNewtype(shape))) return checkingBody(writer, shape, bind);
  return js`return fallback.admit(${writer.target.shape(shape)}, ${parseBase(writer, shape)});`;
}
