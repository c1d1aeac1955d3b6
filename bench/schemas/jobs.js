// The inputs of each job, and what must come of them.
import { choose, rotation, viaJSON } from "../harness/inputs.js";
import { webhookSuite } from "./webhook.js";

/** The actions that the recordings have, with the member that each has besides the common ones. */
export const ACTIONS = {
  assigned: "assignee",
  unassigned: "assignee",
  labeled: "label",
  unlabeled: "label",
  ...Object.fromEntries(
    "opened closed reopened locked unlocked synchronize converted_to_draft ready_for_review review_requested review_request_removed"
      .split(" ")
      .map((action) => [action, undefined]),
  ),
};
export const STATES = ["open", "closed"];
export const ASSOCIATIONS = [
  "OWNER",
  "MEMBER",
  "COLLABORATOR",
  "CONTRIBUTOR",
  "FIRST_TIMER",
  "NONE",
];

const spoiled = (value, spoil) => {
  const copy = structuredClone(value);
  spoil(copy);
  return copy;
};

function decode() {
  const { valid } = webhookSuite();
  const user = ({ login, id }) => ({ login, id });
  const label = ({ name, color }) => ({ name, color });
  return {
    valid,
    expected: ({ action, number, pull_request: pull, repository, sender, ...rest }) => ({
      action,
      number,
      pull_request: {
        title: pull.title,
        body: pull.body,
        draft: pull.draft,
        state: pull.state,
        author_association: pull.author_association,
        created_at: new Date(pull.created_at),
        user: user(pull.user),
        labels: pull.labels.map(label),
      },
      repository: { full_name: repository.full_name, private: repository.private },
      sender: user(sender),
      ...(ACTIONS[action] === "assignee" && { assignee: user(rest.assignee) }),
      ...(ACTIONS[action] === "label" && { label: label(rest.label) }),
    }),
    invalid: [
      (event) => (event.action = "unheard_of"),
      (event) => (event.pull_request.state = "ajar"),
      (event) => (event.pull_request.created_at = "yesterday"),
      (event) => (event.sender.id = 1.5),
    ].map((spoil) => spoiled(valid[0], spoil)),
  };
}

function product(index) {
  const image = (n) => ({
    id: n + 1,
    created: new Date(1.7e12 + n),
    title: `View ${n}`,
    type: n % 2 ? "png" : "jpg",
    size: 4096 + n,
    url: `https://images.example.com/products/${index}/${n}.jpg`,
  });
  const rating = (n) => ({
    id: n + 1,
    stars: 3.5 + n,
    title: "Good kettle",
    text: "It boils quickly, and the handle stays cool. ".repeat(n + 1),
    images: n ? [image(4), image(5)] : [image(3)],
  });
  const data = viaJSON({
    id: index + 1,
    created: new Date(1.7e12 + index),
    title: `Kettle ${index}`,
    brand: "Example",
    description: "A steel kettle for gas and induction hobs. ".repeat(3),
    price: 20 + index,
    discount: index % 3 ? null : 15,
    quantity: index % 10,
    tags: ["kitchen", "steel", "tea"],
    images: [0, 1, 2].map(image),
    ratings: [0, 1].map(rating),
  });
  for (const holder of [data, ...data.images, ...data.ratings.flatMap(({ images }) => images)])
    holder.created = new Date(holder.created);
  return data;
}

const productFaults = [
  (item) => (item.title = ""),
  (item) => (item.price = 0),
  (item) => (item.quantity = 1000),
  (item) => (item.tags[1] = 7),
  (item) => (item.images[1].url = "images/1.jpg"),
  (item) => (item.ratings[1].stars = 6),
];

function catalog() {
  const valid = Array.from({ length: 60 }, (_, index) => product(index));
  const faulty = valid.map((_, index) => product(index));
  for (const item of faulty) for (const spoil of productFaults) spoil(item);
  return {
    valid,
    expected: (input) => input,
    invalid: productFaults.map((spoil) => spoiled(valid[0], spoil)),
    faulty,
    faultCount: productFaults.length,
  };
}

function signup() {
  const valid = rotation((index) => ({
    name: choose([`User ${index}`, ` User ${index} `], index),
    email: choose([`user${index}@example.com`, ` User${index}@Example.com`], index + 7),
    password: `correct horse ${index}`,
    repeat: `correct horse ${index}`,
    ...(index % 2 && { newsletter: true }),
    token: "a1b2c3",
  }));
  return {
    valid,
    expected: ({ name, email, password, repeat, newsletter = false }) => ({
      name: name.trim(),
      email: email.trim().toLowerCase(),
      password,
      repeat,
      newsletter,
    }),
    invalid: [{ name: " " }, { email: "user@" }, { repeat: "other one" }].map((change) => ({
      ...valid[0],
      ...change,
    })),
  };
}

function tree() {
  const grow = (depth, name) => ({
    name,
    size: depth,
    children: depth ? [0, 1, 2].map((n) => grow(depth - 1, `${name}/${n}`)) : [],
  });
  const valid = ["a", "b", "c", "d"].map((name) => viaJSON(grow(5, name)));
  return {
    valid,
    expected: (input) => input,
    // The first input with an unknown key, which must be stripped.
    padded: spoiled(valid[0], (root) => (root.children[1].children[1].extra = 1)),
    invalid: [spoiled(valid[0], (root) => (root.children[2].children[2].size = "1"))],
  };
}

/** An order, with Dates and bigints, on its way into JSON. */
function encode() {
  const valid = Array.from({ length: 60 }, (_, index) => ({
    id: 2n ** 60n + BigInt(index),
    placed: new Date(1.7e12 + index),
    customer: { name: `User ${index}`, email: `user${index}@example.com` },
    lines: [1, 2, 3].map((quantity) => ({ sku: `K-${quantity}`, quantity, cents: 1999 })),
    shipped: index % 2 ? new Date(1.8e12) : null,
  }));
  const asText = (_, part) => (typeof part === "bigint" ? String(part) : part);
  return { valid, expected: (order) => JSON.parse(JSON.stringify(order, asText)) };
}

/** The query of a search page. */
function coerce() {
  const query = (index) =>
    `q=kettle+${index}&page=${index + 1}&max=49.5&exact=true&since=2026-01-31&tags=tea&tags=steel`;
  return {
    valid: Array.from({ length: 60 }, (_, index) => new URLSearchParams(query(index))),
    expected: (input) => ({
      q: input.get("q"),
      page: Number(input.get("page")),
      size: 20,
      max: 49.5,
      exact: true,
      since: new Date("2026-01-31"),
      tags: ["tea", "steel"],
    }),
  };
}

export const jobs = { decode, catalog, signup, tree, encode, coerce };

/** Calls `declare` with each action, and its own member out of `members`. */
export const eachAction = (members, declare) =>
  Object.entries(ACTIONS).map(([action, key]) =>
    declare(action, key ? { [key]: members[key] } : {}),
  );
