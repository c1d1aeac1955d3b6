// A domain enum with methods. Run it with: npx tsx examples/enum.ts
import * as t from "sumguard";

const Plan = t.define("Plan", ["free", "team", "enterprise"], {
  methods: {
    seats(): number {
      return this.match({ free: 1, team: 25, enterprise: Infinity });
    },
    fits(people: number): boolean {
      return people <= this.seats();
    },
  },
});

for (const people of [1, 12, 400]) {
  console.log(`${people} → ${String(Plan.values.find((plan) => plan.fits(people)))}`);
}

// It travels as its name, and comes back as the very same value.
const stored = JSON.stringify(Plan.team);
console.log(stored, Plan.fromJSON(stored) === Plan.team);

Plan.validate("platinum").match({
  success: (plan) => console.log(plan.seats()),
  failure: (error) => console.log(error.message),
});
