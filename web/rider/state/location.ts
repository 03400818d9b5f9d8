export interface Position {
  latitude: number;
  longitude: number;
}

const OPTIONS = { maximumAge: 60_000, timeout: 15_000 };

/** Asks the browser, which asks the rider. The position goes with one question and is stored nowhere. */
export function locate(): Promise<Position> {
  return new Promise((resolve, reject) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude } }) => resolve({ latitude, longitude }),
      reject,
      OPTIONS,
    ),
  );
}
