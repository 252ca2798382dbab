export class Cart {
  field owner :param :reader;
  field items :via(Array) :handles(get size: count, all) :chains(add: push) = [];

  get total() {
    return items.reduce((sum, item) => sum + item.price, 0);
  }
}
