class Visits {
  common count :reader = 0;

  ADJUST {
    count++;
  }
}

export const dynamic = "force-dynamic";

export default function Page() {
  new Visits();
  return <p>{`visit ${Visits.count}`}</p>;
}
