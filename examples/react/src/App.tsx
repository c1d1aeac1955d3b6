import { useEffect, useReducer } from "react";
import { fetchMenu, Menu } from "./menu.js";
import { money } from "./money.js";
import { Action, initial, priceOf, reduce, type Line } from "./order.js";
import { OrderForm } from "./OrderForm.js";

export function App() {
  const [{ menu, lines }, dispatch] = useReducer(reduce, initial);

  useEffect(() => {
    if (menu.isLoading()) void fetchMenu().then((next) => dispatch(Action.menuChanged(next)));
  }, [menu]);

  return (
    <>
      <header>
        <img src="/icon.svg" alt="" />
        <h1>Corner Café</h1>
      </header>
      <section>
        <h2>Menu</h2>
        {menu.match({
          loading: (
            <p className="note" role="status">
              Loading the menu…
            </p>
          ),
          failed: (reason) => (
            <div className="note" role="alert">
              <p>The menu did not load.</p>
              <code>{reason}</code>
              <button onClick={() => dispatch(Action.menuChanged(Menu.loading))}>Try again</button>
            </div>
          ),
          ready: (drinks) => (
            <OrderForm drinks={drinks} onAdd={(line) => dispatch(Action.added(line))} />
          ),
        })}
      </section>
      <section>
        <h2>Your order</h2>
        <Receipt lines={lines} dispatch={dispatch} />
      </section>
    </>
  );
}

interface ReceiptProps {
  lines: readonly Line[];
  dispatch: (action: Action) => void;
}

function Receipt({ lines, dispatch }: ReceiptProps) {
  if (!lines.length) return <p className="note">Nothing yet.</p>;
  return (
    <>
      <ul>
        {lines.map((line, position) => (
          <li key={position}>
            <span>
              {line.quantity} × {line.drink.name}
              <small>
                {line.size.type}, for {line.name}
              </small>
            </span>
            <b>{money(priceOf(line))}</b>
            <button
              className="remove"
              aria-label={`Remove ${line.drink.name}`}
              onClick={() => dispatch(Action.removed(position))}
            >
              ×
            </button>
          </li>
        ))}
      </ul>
      <p className="total">
        Total <output>{money(lines.reduce((sum, line) => sum + priceOf(line), 0))}</output>
      </p>
      <button onClick={() => dispatch(Action.cleared)}>Start over</button>
    </>
  );
}
