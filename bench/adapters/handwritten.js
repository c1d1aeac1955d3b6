// What a careful programmer would write instead of a sum. The repetition is deliberate: code shared
// between the classes would be polymorphic, and so a slower baseline.

function refuse(expected) {
  throw new TypeError(`expected ${expected}`);
}

const string = (value) => (typeof value === "string" ? value : refuse("string"));
const number = (value) => (Number.isFinite(value) ? value : refuse("number"));
const boolean = (value) => (typeof value === "boolean" ? value : refuse("boolean"));
const object = (value) => (typeof value === "object" && value !== null ? value : refuse("object"));

class FrozenCard {
  constructor({ holder, amount, saved }) {
    this.type = "card";
    this.holder = string(holder);
    this.amount = number(amount);
    this.saved = boolean(saved);
    Object.freeze(this);
  }
}

class FrozenTransfer {
  constructor({ account, amount }) {
    this.type = "transfer";
    this.account = string(account);
    this.amount = number(amount);
    Object.freeze(this);
  }
}

class FrozenCash {
  constructor({ amount }) {
    this.type = "cash";
    this.amount = number(amount);
    Object.freeze(this);
  }
}

// Instances share their accessor functions, which keeps them on one hidden class.

class MutableCard {
  static #tag = { enumerable: true, value: "card" };
  static #holderProperty = {
    enumerable: true,
    get() {
      return this.#holder;
    },
    set(value) {
      this.#holder = string(value);
    },
  };
  static #amountProperty = {
    enumerable: true,
    get() {
      return this.#amount;
    },
    set(value) {
      this.#amount = number(value);
    },
  };
  static #savedProperty = {
    enumerable: true,
    get() {
      return this.#saved;
    },
    set(value) {
      this.#saved = boolean(value);
    },
  };

  #holder;
  #amount;
  #saved;

  constructor({ holder, amount, saved }) {
    this.#holder = string(holder);
    this.#amount = number(amount);
    this.#saved = boolean(saved);
    Object.defineProperty(this, "type", MutableCard.#tag);
    Object.defineProperty(this, "holder", MutableCard.#holderProperty);
    Object.defineProperty(this, "amount", MutableCard.#amountProperty);
    Object.defineProperty(this, "saved", MutableCard.#savedProperty);
  }
}

class MutableTransfer {
  static #tag = { enumerable: true, value: "transfer" };
  static #accountProperty = {
    enumerable: true,
    get() {
      return this.#account;
    },
    set(value) {
      this.#account = string(value);
    },
  };
  static #amountProperty = {
    enumerable: true,
    get() {
      return this.#amount;
    },
    set(value) {
      this.#amount = number(value);
    },
  };

  #account;
  #amount;

  constructor({ account, amount }) {
    this.#account = string(account);
    this.#amount = number(amount);
    Object.defineProperty(this, "type", MutableTransfer.#tag);
    Object.defineProperty(this, "account", MutableTransfer.#accountProperty);
    Object.defineProperty(this, "amount", MutableTransfer.#amountProperty);
  }
}

class MutableCash {
  static #tag = { enumerable: true, value: "cash" };
  static #amountProperty = {
    enumerable: true,
    get() {
      return this.#amount;
    },
    set(value) {
      this.#amount = number(value);
    },
  };

  #amount;

  constructor({ amount }) {
    this.#amount = number(amount);
    Object.defineProperty(this, "type", MutableCash.#tag);
    Object.defineProperty(this, "amount", MutableCash.#amountProperty);
  }
}

const operations = (Card, Transfer, Cash) => ({
  construct: (members) => new Card(object(members)),
  decode(data) {
    switch (object(data).type) {
      case "card":
        return new Card(data);
      case "transfer":
        return new Transfer(data);
      case "cash":
        return new Cash(data);
      default:
        return refuse("a payment");
    }
  },
});

export const variants = () => (frozen) =>
  frozen
    ? operations(FrozenCard, FrozenTransfer, FrozenCash)
    : operations(MutableCard, MutableTransfer, MutableCash);
