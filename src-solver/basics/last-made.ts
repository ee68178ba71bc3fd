/** Holds the last value that was made, and a copy of what it was made from, since a caller may change its own lists. */
export class LastMade<Value> {
  private last: { readonly from: Float64Array[]; readonly value: Value } | undefined;

  for(from: ArrayLike<number>[], make: () => Value): Value {
    if (!this.last?.from.every((list, place) => areEqual(list, from[place])))
      this.last = { value: make(), from: from.map((list) => Float64Array.from(list)) };
    return this.last.value;
  }
}

function areEqual(one: ArrayLike<number>, other: ArrayLike<number>): boolean {
  if (one.length !== other.length) return false;
  for (let place = 0; place < one.length; place++) if (one[place] !== other[place]) return false;
  return true;
}
