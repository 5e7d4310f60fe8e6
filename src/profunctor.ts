/**
 * The encoding under the optics: profunctor dictionaries, their carriers, and optics made from transformers.
 *
 * @module bifocal/profunctor
 */
export type { Kind, Kind2, TypeLambda, TypeLambda2 } from "./algebra/classes/kind.js";
export { type AnyProfunctor, type Arrow, fromProfunctor } from "./optic/core/opaque.js";
export { fanin, splitChoice } from "./profunctor/choice.js";
export { type ForgetLambda, forgetProfunctor } from "./profunctor/forget.js";
export { type FunctionLambda, functionProfunctor } from "./profunctor/function.js";
export { type Market, type MarketLambda, marketProfunctor } from "./profunctor/market.js";
export type {
  Choice,
  Closed,
  Mapping,
  Profunctor,
  Semigroupoid,
  Strong,
  Walk,
  Wander,
} from "./profunctor/profunctor.js";
export { type Shop, type ShopLambda, shopProfunctor } from "./profunctor/shop.js";
export { kleisliProfunctor, type StarLambda, starProfunctor } from "./profunctor/star.js";
export { fanout, splitStrong } from "./profunctor/strong.js";
export { type TaggedLambda, taggedProfunctor } from "./profunctor/tagged.js";
export { type ZippingLambda, zippingProfunctor } from "./profunctor/zipping.js";
