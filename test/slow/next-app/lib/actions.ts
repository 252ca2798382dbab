"use server";

class Doubler {
  field value: number :param :reader;

  ADJUST {
    value *= 2;
  }
}

export async function double(value: number): Promise<number> {
  return new Doubler({ value }).value;
}
