import { Zip, ZipDeflate } from "fflate";
import { layOutCity } from "./city.ts";
import { seededRandom } from "./random.ts";
import { feedTables, type Hardships, type Table } from "./tables.ts";
import { scheduleTrips } from "./trips.ts";

export interface FeedShape extends Hardships {
  seed: number;
  stopTimes: number;
  stops: number;
  routes: number;
}

/** The size of the MBTA's live feed. */
const FULL_SIZE: FeedShape = {
  seed: 1,
  stopTimes: 3_000_000,
  stops: 11_000,
  routes: 400,
  scattered: false,
  irregular: false,
};

const BUS_STOP_SHARE = 0.91;
const CHUNK_CHARACTERS = 1 << 20;

/** A made-up city's GTFS zip, valid from March to June 2025. The same shape gives the same bytes. */
export function generateFeed(shape: Partial<FeedShape> = {}): Buffer {
  const { seed, stopTimes, stops, routes, ...hardships } = { ...FULL_SIZE, ...shape };
  const random = seededRandom(seed);
  const city = layOutCity(random, Math.floor(Math.sqrt(stops * BUS_STOP_SHARE)), routes);
  return zipTables(feedTables(city, scheduleTrips(random, city.lines, stopTimes), stops, hardships));
}

function zipTables(tables: Record<string, Table>): Buffer {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [name, lines] of Object.entries(tables)) {
    const file = Object.assign(new ZipDeflate(name, { level: 1 }), { mtime: "2025-03-01T00:00" });
    zip.add(file);
    let text = "";
    for (const line of lines) {
      text += `${line}\n`;
      if (text.length < CHUNK_CHARACTERS) continue;
      file.push(Buffer.from(text));
      text = "";
    }
    file.push(Buffer.from(text), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
