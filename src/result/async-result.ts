import { isFunction, isThenable, type Callable, type Class } from "../support/values.js";
import { errorIn } from "../value/lazy-error.js";
import type { AsyncResultMethods, AsyncResultStatics } from "./async-static.js";
import { FailureValue, isMeant, SuccessValue, type ResultValue } from "./classes.js";
import { unpack, wrappersIn } from "./gather.js";
import { all, caught, checkClasses, checkWrapped, collect, take } from "./result.js";

/** A Result that is still to come. Await it, or go on with its methods. */
export interface AsyncResult<out Value = unknown, out Err = unknown> extends AsyncResultMethods<
  Value,
  Err
> {}

const success = (value: unknown) => new SuccessValue(value);
const failure = (error: unknown) => new FailureValue(error);

/** A forgotten `return` must not pass for either variant. */
const checked = (result: unknown) =>
  (isOwn(result) ? result : wrappersIn([result], "Result", "chain")[0]) as ResultValue;

const isOwn = (result: unknown) => result instanceof SuccessValue || result instanceof FailureValue;

/** A value that is there already costs no turn of the event loop. */
const once = (value: unknown, next: Callable) =>
  isThenable(value) ? Promise.resolve(unwrapped(value)).then(next) : next(value);

/** Adopting a promise is quicker than adopting a thenable around it. */
const unwrapped = (value: unknown) => (value instanceof Pending ? value.promise : value);

const pending = (source: unknown) => new Pending(Promise.resolve(unwrapped(source) as ResultValue));

function onSuccess({ promise }: Pending, step: (value: unknown, result: ResultValue) => unknown) {
  const next = (result: ResultValue) =>
    checked(result).type === "success" ? step(result.value, result) : result;
  return new Pending(promise.then(next) as Promise<ResultValue>); // Each step gives a Result.
}

function onFailure({ promise }: Pending, step: (error: unknown, result: ResultValue) => unknown) {
  const next = (result: ResultValue): unknown =>
    checked(result).type === "success" ? result : step(errorIn(result, next), result);
  return new Pending(promise.then(next) as Promise<ResultValue>); // Each step gives a Result.
}

type Ending = "match" | "orElse";

/** Calls the Result's own method, once it has come. */
function finish({ promise }: Pending, method: Ending, argument: unknown) {
  const next = (result: ResultValue): unknown => {
    errorIn(checked(result), next);
    return (result as ResultValue & Record<Ending, Callable>)[method](argument);
  };
  return promise.then(next);
}

/** Unlike the Result's own `orThrow`, this keeps a stack from before the wait. */
function valueOrThrow(result: ResultValue): unknown {
  if (checked(result).type === "success") return result.value;
  throw errorIn(result, valueOrThrow);
}

class Pending {
  declare readonly promise: Promise<ResultValue>;

  constructor(promise: Promise<ResultValue>) {
    this.promise = promise;
  }
  then(onResult?: Callable, onRejection?: Callable) {
    // A check that throws needs a step of its own, so that `onRejection` hears of it.
    const deliver = (result: ResultValue) =>
      isOwn(result) && onResult
        ? onResult(result)
        : this.promise.then(checked).then(onResult, onRejection);
    return this.promise.then(deliver, onRejection);
  }
  map(convert: Callable) {
    return onSuccess(this, (value) => once(convert(value), success));
  }
  mapFailure(convert: Callable) {
    return onFailure(this, (error) => once(convert(error), failure));
  }
  chain(next: Callable) {
    return onSuccess(this, (value) => unwrapped(next(value)));
  }
  flatMap(next: Callable) {
    return this.chain(next);
  }
  recover(next: Callable, ...classes: Class[]) {
    checkClasses(classes);
    return onFailure(this, (error, result) =>
      isMeant(error, classes) ? unwrapped(next(error)) : result,
    );
  }
  tap(effect: Callable) {
    return onSuccess(this, (value, result) => once(effect(value), () => result));
  }
  tapFailure(effect: Callable) {
    return onFailure(this, (error, result) => once(effect(error), () => result));
  }
  through(next: Callable) {
    return onSuccess(this, (value, result) =>
      once(next(value), (verdict) => (checked(verdict).type === "success" ? result : verdict)),
    );
  }
  match(arms: unknown) {
    return finish(this, "match", arms);
  }
  orElse(fallback: unknown) {
    return finish(this, "orElse", fallback);
  }
  orThrow() {
    return this.promise.then(valueOrThrow);
  }
}

function from(source: unknown) {
  // No later step has the user's code on its stack, unless someone awaits it.
  if (source instanceof FailureValue) errorIn(source, from);
  return pending(source);
}

/** A promise of what `block` gives, or of what it throws. */
const started = (block: () => unknown) =>
  new Promise((resolve) => {
    resolve(block());
  });

const catching = (promise: Promise<unknown>, classes: readonly Class[]) =>
  new Pending(promise.then(success, (error: unknown) => caught(error, classes)));

/** Waits for each item of a list or object, and gives them to `combine` in the same layout. */
async function combineLater(all: Iterable<unknown>, combine: (all: Iterable<unknown>) => unknown) {
  const [items, repack] = unpack(all);
  return combine(repack(await Promise.all(items)) as Iterable<unknown>); // As `all` was.
}

async function* takeLater(result: unknown) {
  return (yield* take((await result) as ResultValue)) as unknown;
}

async function runGenerator(steps: AsyncGenerator) {
  const first = await steps.next();
  // This runs the `finally` blocks, which may fail in their turn.
  for (let step = first; !step.done;) step = await steps.return(undefined);
  return first.value as unknown;
}

/**
 * Makes and combines Results that are still to come.
 * @example await AsyncResult.from(Query.validate(input)).chain(findUser).map(greet).orElse("Who?")
 */
export const AsyncResult = /* @__PURE__ */ (() => ({
  from,
  success: (value: unknown) => pending(success(value)),
  failure: (error: unknown) => pending(failure(error)),
  fromPromise(source: unknown, ...classes: Class[]) {
    checkClasses(classes);
    return catching(isFunction(source) ? started(source) : Promise.resolve(source), classes);
  },
  wrap(throwing: Callable, ...classes: Class[]) {
    checkWrapped(throwing, classes, "AsyncResult.wrap");
    return function (this: unknown, ...args: unknown[]) {
      return catching(
        started(() => throwing.apply(this, args)),
        classes,
      );
    };
  },
  all: (results: Iterable<unknown>) => pending(combineLater(results, all)),
  collect: (results: Iterable<unknown>) => pending(combineLater(results, collect)),
  gen: (body: (taker: typeof takeLater) => AsyncGenerator) =>
    pending(runGenerator(body(takeLater))),
  [Symbol.hasInstance]: (value: unknown) => value instanceof Pending,
  // The class implements the methods that the interface declares with their precise types.
}))() as unknown as AsyncResultStatics;
