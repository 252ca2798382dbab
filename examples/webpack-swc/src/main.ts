import { Invoice } from "./invoice.cor";
import { Line } from "./line.cor";

const tea = new Line({ item: "Tea", cents: 350 });
const invoice = new Invoice({ customer: "Ada", currency: "EUR" })
  .add(tea.with({ quantity: 2 }))
  .add(new Line({ item: "Cake", cents: 425 }));

console.log(String(invoice));
