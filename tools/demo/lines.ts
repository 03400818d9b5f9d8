import { BUS, COMMUTER_RAIL, LIGHT_RAIL, type Mode, SILVER_LINE, SUBWAY } from "./modes.ts";

type ByDirection = [string, string];

export interface Branch {
  id: string;
  headsigns: ByDirection;
  headwayMinutes: number;
  /** Keeps branches that share track apart. */
  offsetMinutes?: number;
  /**
   * In the order of direction 0, each as `station:stop/stop`: the stop in direction 0, then in direction 1. A street
   * stop has no station, one stop may serve both directions, and `-` is no call in that direction.
   */
  calls: string;
}

export interface Line {
  id: string;
  shortName?: string;
  longName: string;
  mode: Mode;
  color: string;
  line: string;
  sortOrder: number;
  directions: ByDirection;
  destinations: ByDirection;
  branches: Branch[];
}

/** The whole subway. The buses and the commuter rail line make their main stops only. */
export const LINES: Line[] = [
  {
    id: "Red",
    longName: "Red Line",
    mode: SUBWAY,
    color: "DA291C",
    line: "line-Red",
    sortOrder: 10010,
    directions: ["South", "North"],
    destinations: ["Ashmont/Braintree", "Alewife"],
    branches: [
      {
        id: "1",
        headsigns: ["Ashmont", "Alewife"],
        headwayMinutes: 10,
        calls: `
          alfcl:70061 davis:70063/70064 portr:70065/70066 harsq:70067/70068 cntsq:70069/70070 knncl:70071/70072
          chmnl:70073/70074 pktrm:70075/70076 dwnxg:70077/70078 sstat:70079/70080 brdwy:70081/70082
          andrw:70083/70084 jfk:70085/70086 shmnl:70087/70088 fldcr:70089/70090 smmnl:70091/70092 asmnl:70093/70094`,
      },
      {
        id: "3",
        headsigns: ["Braintree", "Alewife"],
        headwayMinutes: 10,
        offsetMinutes: 5,
        calls: `
          alfcl:70061 davis:70063/70064 portr:70065/70066 harsq:70067/70068 cntsq:70069/70070 knncl:70071/70072
          chmnl:70073/70074 pktrm:70075/70076 dwnxg:70077/70078 sstat:70079/70080 brdwy:70081/70082
          andrw:70083/70084 jfk:70095/70096 nqncy:70097/70098 wlsta:70099/70100 qnctr:70101/70102 qamnl:70103/70104
          brntn:70105`,
      },
    ],
  },
  {
    id: "Mattapan",
    longName: "Mattapan Trolley",
    mode: LIGHT_RAIL,
    color: "DA291C",
    line: "line-Mattapan",
    sortOrder: 10011,
    directions: ["Outbound", "Inbound"],
    destinations: ["Mattapan", "Ashmont"],
    branches: [
      {
        id: "_",
        headsigns: ["Mattapan", "Ashmont"],
        headwayMinutes: 8,
        calls: `
          asmnl:70261 cedgr:70263/70264 butlr:70265/70266 miltt:70267/70268 cenav:70269/70270 valrd:70271/70272
          capst:70273/70274 matt:70275/70276`,
      },
    ],
  },
  {
    id: "Orange",
    longName: "Orange Line",
    mode: SUBWAY,
    color: "ED8B00",
    line: "line-Orange",
    sortOrder: 10020,
    directions: ["South", "North"],
    destinations: ["Forest Hills", "Oak Grove"],
    branches: [
      {
        id: "3",
        headsigns: ["Forest Hills", "Oak Grove"],
        headwayMinutes: 6,
        calls: `
          ogmnl:70036 mlmnl:70034/70035 welln:70032/70033 astao:70278/70279 sull:70030/70031 ccmnl:70028/70029
          north:70026/70027 haecl:70024/70025 state:70022/70023 dwnxg:70020/70021 chncl:70018/70019
          tumnl:70016/70017 bbsta:70014/70015 masta:70012/70013 rugg:70010/70011 rcmnl:70008/70009 jaksn:70006/70007
          sbmnl:70004/70005 grnst:70002/70003 forhl:70001`,
      },
    ],
  },
  {
    id: "Green-B",
    shortName: "B",
    longName: "Green Line B",
    mode: LIGHT_RAIL,
    color: "00843D",
    line: "line-Green",
    sortOrder: 10032,
    directions: ["West", "East"],
    destinations: ["Boston College", "Government Center"],
    branches: [
      {
        id: "812",
        headsigns: ["Boston College", "Government Center"],
        headwayMinutes: 8,
        calls: `
          gover:70202/70201 pktrm:70196/70200 boyls:70159/70158 armnl:70157/70156 coecl:70155/70154
          hymnl:70153/70152 kencl:71151/71150 bland:70149/70148 buest:70147/70146 bucen:70145/70144
          amory:170141/170140 babck:170137/170136 brico:70135/70134 harvd:70131/70130 grigg:70129/70128
          alsgr:70127/70126 wrnst:70125/70124 wascm:70121/70120 sthld:70117/70116 chswk:70115/70114
          chill:70113/70112 sougr:70111/70110 lake:70107/70106`,
      },
    ],
  },
  {
    id: "Green-C",
    shortName: "C",
    longName: "Green Line C",
    mode: LIGHT_RAIL,
    color: "00843D",
    line: "line-Green",
    sortOrder: 10033,
    directions: ["West", "East"],
    destinations: ["Cleveland Circle", "Government Center"],
    branches: [
      {
        id: "832",
        headsigns: ["Cleveland Circle", "Government Center"],
        headwayMinutes: 8,
        offsetMinutes: 2,
        calls: `
          gover:70202/70201 pktrm:70197/70200 boyls:70159/70158 armnl:70157/70156 coecl:70155/70154
          hymnl:70153/70152 kencl:70151/70150 smary:70211/70212 hwsst:70213/70214 kntst:70215/70216
          stpul:70217/70218 cool:70219/70220 sumav:70223/70224 bndhl:70225/70226 fbkst:70227/70228 bcnwa:70229/70230
          tapst:70231/70232 denrd:70233/70234 engav:70235/70236 clmnl:70237/70238`,
      },
    ],
  },
  {
    id: "Green-D",
    shortName: "D",
    longName: "Green Line D",
    mode: LIGHT_RAIL,
    color: "00843D",
    line: "line-Green",
    sortOrder: 10034,
    directions: ["West", "East"],
    destinations: ["Riverside", "Union Square"],
    branches: [
      {
        id: "855",
        headsigns: ["Riverside", "Union Square"],
        headwayMinutes: 8,
        offsetMinutes: 4,
        calls: `
          unsqu:70504/70503 lech:70502/70501 spmnl:70208/70207 north:70206/70205 haecl:70204/70203 gover:70202/70201
          pktrm:70198/70200 boyls:70159/70158 armnl:70157/70156 coecl:70155/70154 hymnl:70153/70152
          kencl:70151/70150 fenwy:70187/70186 longw:70183/70182 bvmnl:70181/70180 brkhl:70179/70178
          bcnfd:70177/70176 rsmnl:70175/70174 chhil:70173/70172 newto:70171/70170 newtn:70169/70168
          eliot:70167/70166 waban:70165/70164 woodl:70163/70162 river:70161/70160`,
      },
    ],
  },
  {
    id: "Green-E",
    shortName: "E",
    longName: "Green Line E",
    mode: LIGHT_RAIL,
    color: "00843D",
    line: "line-Green",
    sortOrder: 10035,
    directions: ["West", "East"],
    destinations: ["Heath Street", "Medford/Tufts"],
    branches: [
      {
        id: "886",
        headsigns: ["Heath Street", "Medford/Tufts"],
        headwayMinutes: 8,
        offsetMinutes: 6,
        calls: `
          mdftf:70512/70511 balsq:70510/70509 mgngl:70508/70507 gilmn:70506/70505 esomr:70514/70513 lech:70502/70501
          spmnl:70208/70207 north:70206/70205 haecl:70204/70203 gover:70202/70201 pktrm:70199/70200
          boyls:70159/70158 armnl:70157/70156 coecl:70155/70154 prmnl:70239/70240 symcl:70241/70242
          nuniv:70243/70244 mfa:70245/70246 lngmd:70247/70248 brmnl:70249/70250 fenwd:70251/70252 mispk:70253/70254
          rvrwy:70255/70256 bckhl:70257/70258 hsmnl:70260`,
      },
    ],
  },
  {
    id: "Blue",
    longName: "Blue Line",
    mode: SUBWAY,
    color: "003DA5",
    line: "line-Blue",
    sortOrder: 10040,
    directions: ["West", "East"],
    destinations: ["Bowdoin", "Wonderland"],
    branches: [
      {
        id: "6",
        headsigns: ["Bowdoin", "Wonderland"],
        headwayMinutes: 6,
        calls: `
          wondl:70059/70060 rbmnl:70057/70058 bmmnl:70055/70056 sdmnl:70053/70054 orhte:70051/70052
          wimnl:70049/70050 aport:70047/70048 mvbcl:70045/70046 aqucl:70043/70044 state:70041/70042
          gover:70039/70040 bomnl:70838/70038`,
      },
    ],
  },
  {
    id: "741",
    shortName: "SL1",
    longName: "Logan Airport Terminals - South Station",
    mode: SILVER_LINE,
    color: "7C878E",
    line: "line-SLWaterfront",
    sortOrder: 10051,
    directions: ["Outbound", "Inbound"],
    destinations: ["Logan Airport Terminals", "South Station"],
    branches: [
      {
        id: "_",
        headsigns: ["Logan Airport", "South Station"],
        headwayMinutes: 10,
        calls: `
          sstat:74611/74617 crtst:74612/74616 wtcst:74613/74615 conrd:74624/74614 17091/- 27092/- 17094/- 17095/-
          -/17095 -/17094 -/27092 -/17091`,
      },
    ],
  },
  {
    id: "CR-Worcester",
    longName: "Framingham/Worcester Line",
    mode: COMMUTER_RAIL,
    color: "80276C",
    line: "line-Worcester",
    sortOrder: 20003,
    directions: ["Outbound", "Inbound"],
    destinations: ["Worcester", "South Station"],
    branches: [
      {
        id: "_",
        headsigns: ["Worcester", "South Station"],
        headwayMinutes: 60,
        calls: `
          sstat:NEC-2287 bbsta:NEC-2276 WML-0025:WML-0025 WML-0035:WML-0035 WML-0081:WML-0081-02 WML-0147:WML-0147
          WML-0177:WML-0177 WML-0214:WML-0214 WML-0442:WML-0442-CS`,
      },
    ],
  },
  {
    id: "1",
    shortName: "1",
    longName: "Harvard Square - Nubian Station",
    mode: BUS,
    color: "FFC72C",
    line: "line-1",
    sortOrder: 50010,
    directions: ["Outbound", "Inbound"],
    destinations: ["Harvard Square", "Nubian Station"],
    branches: [
      {
        id: "_",
        headsigns: ["Harvard", "Nubian"],
        headwayMinutes: 8,
        calls: `
          nubn:64 2/62 58/854 10590/59 87/84 188/187 89/82 93/79 95/77 97/75 99/74 102/72 106/69 108/67 110`,
      },
    ],
  },
  {
    id: "66",
    shortName: "66",
    longName: "Harvard Square - Nubian Station",
    mode: BUS,
    color: "FFC72C",
    line: "line-66",
    sortOrder: 50660,
    directions: ["Outbound", "Inbound"],
    destinations: ["Harvard Square", "Nubian Station"],
    branches: [
      {
        id: "6",
        headsigns: ["Harvard via Allston", "Nubian via Allston"],
        headwayMinutes: 10,
        calls: `
          nubn:64000 1148/11257 1357/1323 1362/1319 1366/1314 1367/1313 1369/1311 1372/1308 1375/1304 1378/1302
          964/927 1111/966 2559/2555 2561/2553 2564/2551 22549`,
      },
    ],
  },
];
