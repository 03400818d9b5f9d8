export interface Place {
  id: string;
  name: string;
  lat: number;
  lon: number;
  town: string;
}

/** A station's id in the feed is `place-` and the id here. */
export const STATIONS = readPlaces(`
  alfcl | Alewife | 42.39583 | -71.14129 | Cambridge
  alsgr | Allston Street | 42.34870 | -71.13796 | Boston
  amory | Amory Street | 42.35099 | -71.11475 | Boston
  andrw | Andrew | 42.33015 | -71.05765 | Boston
  aport | Airport | 42.37426 | -71.03039 | Boston
  aqucl | Aquarium | 42.35978 | -71.05165 | Boston
  armnl | Arlington | 42.35190 | -71.07089 | Boston
  asmnl | Ashmont | 42.28452 | -71.06378 | Boston
  astao | Assembly | 42.39281 | -71.07726 | Somerville
  babck | Babcock Street | 42.35162 | -71.11992 | Boston
  balsq | Ball Square | 42.39989 | -71.11100 | Medford
  bbsta | Back Bay | 42.34735 | -71.07573 | Boston
  bckhl | Back of the Hill | 42.33014 | -71.11131 | Boston
  bcnfd | Beaconsfield | 42.33577 | -71.14046 | Brookline
  bcnwa | Washington Square | 42.33939 | -71.13533 | Brookline
  bland | Blandford Street | 42.34929 | -71.10026 | Boston
  bmmnl | Beachmont | 42.39754 | -70.99232 | Revere
  bndhl | Brandon Hall | 42.34002 | -71.12908 | Brookline
  bomnl | Bowdoin | 42.36136 | -71.06204 | Boston
  boyls | Boylston | 42.35302 | -71.06459 | Boston
  brdwy | Broadway | 42.34262 | -71.05697 | Boston
  brico | Packard's Corner | 42.35197 | -71.12503 | Boston
  brkhl | Brookline Hills | 42.33132 | -71.12668 | Brookline
  brmnl | Brigham Circle | 42.33423 | -71.10461 | Boston
  brntn | Braintree | 42.20785 | -71.00114 | Braintree
  bucen | Boston University Central | 42.35008 | -71.10686 | Boston
  buest | Boston University East | 42.34974 | -71.10389 | Boston
  butlr | Butler | 42.27243 | -71.06252 | Boston
  bvmnl | Brookline Village | 42.33261 | -71.11686 | Brookline
  capst | Capen Street | 42.26756 | -71.08734 | Milton
  ccmnl | Community College | 42.37362 | -71.06953 | Boston
  cedgr | Cedar Grove | 42.27963 | -71.06039 | Boston
  cenav | Central Avenue | 42.27003 | -71.07344 | Milton
  chhil | Chestnut Hill | 42.32675 | -71.16470 | Newton
  chill | Chestnut Hill Avenue | 42.33817 | -71.15316 | Boston
  chmnl | Charles/MGH | 42.36117 | -71.07063 | Boston
  chncl | Chinatown | 42.35255 | -71.06275 | Boston
  chswk | Chiswick Road | 42.34081 | -71.15071 | Boston
  clmnl | Cleveland Circle | 42.33614 | -71.14933 | Boston
  cntsq | Central | 42.36549 | -71.10380 | Cambridge
  coecl | Copley | 42.34997 | -71.07745 | Boston
  conrd | Silver Line Way | 42.34715 | -71.03839 | Boston
  cool | Coolidge Corner | 42.34212 | -71.12126 | Brookline
  crtst | Courthouse | 42.35245 | -71.04685 | Boston
  davis | Davis | 42.39674 | -71.12181 | Somerville
  denrd | Dean Road | 42.33781 | -71.14185 | Brookline
  dwnxg | Downtown Crossing | 42.35552 | -71.06023 | Boston
  eliot | Eliot | 42.31905 | -71.21668 | Newton
  engav | Englewood Avenue | 42.33697 | -71.14566 | Brookline
  esomr | East Somerville | 42.37947 | -71.08662 | Somerville
  fbkst | Fairbanks Street | 42.33973 | -71.13107 | Brookline
  fenwd | Fenwood Road | 42.33371 | -71.10573 | Boston
  fenwy | Fenway | 42.34540 | -71.10421 | Boston
  fldcr | Fields Corner | 42.30009 | -71.06167 | Boston
  forhl | Forest Hills | 42.30071 | -71.11394 | Boston
  gilmn | Gilman Square | 42.38793 | -71.09677 | Somerville
  gover | Government Center | 42.35970 | -71.05921 | Boston
  grigg | Griggs Street | 42.34855 | -71.13495 | Boston
  grnst | Green Street | 42.31052 | -71.10741 | Boston
  haecl | Haymarket | 42.36302 | -71.05829 | Boston
  harsq | Harvard | 42.37336 | -71.11896 | Cambridge
  harvd | Harvard Avenue | 42.35024 | -71.13135 | Boston
  hsmnl | Heath Street | 42.32832 | -71.11025 | Boston
  hwsst | Hawes Street | 42.34491 | -71.11114 | Brookline
  hymnl | Hynes Convention Center | 42.34789 | -71.08790 | Boston
  jaksn | Jackson Square | 42.32313 | -71.09959 | Boston
  jfk | JFK/UMass | 42.32068 | -71.05239 | Boston
  kencl | Kenmore | 42.34895 | -71.09517 | Boston
  knncl | Kendall/MIT | 42.36249 | -71.08618 | Cambridge
  kntst | Kent Street | 42.34407 | -71.11420 | Brookline
  lake | Boston College | 42.34008 | -71.16677 | Boston
  lech | Lechmere | 42.37157 | -71.07658 | Cambridge
  lngmd | Longwood Medical Area | 42.33596 | -71.10005 | Boston
  longw | Longwood | 42.34170 | -71.10996 | Brookline
  masta | Massachusetts Avenue | 42.34151 | -71.08342 | Boston
  matt | Mattapan | 42.26762 | -71.09249 | Boston
  mdftf | Medford/Tufts | 42.40798 | -71.11704 | Medford
  mfa | Museum of Fine Arts | 42.33771 | -71.09551 | Boston
  mgngl | Magoun Square | 42.39368 | -71.10639 | Somerville
  miltt | Milton | 42.27035 | -71.06727 | Milton
  mispk | Mission Park | 42.33320 | -71.10976 | Boston
  mlmnl | Malden Center | 42.42663 | -71.07411 | Malden
  mvbcl | Maverick | 42.36912 | -71.03953 | Boston
  newtn | Newton Highlands | 42.32238 | -71.20551 | Newton
  newto | Newton Centre | 42.32944 | -71.19241 | Newton
  north | North Station | 42.36558 | -71.06129 | Boston
  nqncy | North Quincy | 42.27528 | -71.02958 | Quincy
  nubn | Nubian | 42.32954 | -71.08398 | Boston
  nuniv | Northeastern University | 42.34040 | -71.08881 | Boston
  ogmnl | Oak Grove | 42.43668 | -71.07110 | Malden
  orhte | Orient Heights | 42.38687 | -71.00474 | Boston
  pktrm | Park Street | 42.35639 | -71.06242 | Boston
  portr | Porter | 42.38840 | -71.11915 | Cambridge
  prmnl | Prudential | 42.34557 | -71.08170 | Boston
  qamnl | Quincy Adams | 42.23339 | -71.00715 | Quincy
  qnctr | Quincy Center | 42.25181 | -71.00541 | Quincy
  rbmnl | Revere Beach | 42.40784 | -70.99253 | Revere
  rcmnl | Roxbury Crossing | 42.33140 | -71.09545 | Boston
  river | Riverside | 42.33735 | -71.25268 | Newton
  rsmnl | Reservoir | 42.33509 | -71.14876 | Brookline
  rugg | Ruggles | 42.33638 | -71.08896 | Boston
  rvrwy | Riverway | 42.33168 | -71.11193 | Boston
  sbmnl | Stony Brook | 42.31706 | -71.10425 | Boston
  sdmnl | Suffolk Downs | 42.39050 | -70.99712 | Boston
  shmnl | Savin Hill | 42.31129 | -71.05333 | Boston
  smary | Saint Mary's Street | 42.34597 | -71.10735 | Brookline
  smmnl | Shawmut | 42.29313 | -71.06574 | Boston
  sougr | South Street | 42.33960 | -71.15766 | Boston
  spmnl | Science Park/West End | 42.36666 | -71.06767 | Boston
  sstat | South Station | 42.35227 | -71.05524 | Boston
  state | State | 42.35898 | -71.05760 | Boston
  sthld | Sutherland Road | 42.34161 | -71.14620 | Boston
  stpul | Saint Paul Street | 42.34333 | -71.11700 | Brookline
  sull | Sullivan Square | 42.38397 | -71.07699 | Boston
  sumav | Summit Avenue | 42.34111 | -71.12561 | Brookline
  symcl | Symphony | 42.34269 | -71.08506 | Boston
  tapst | Tappan Street | 42.33846 | -71.13870 | Brookline
  tumnl | Tufts Medical Center | 42.34966 | -71.06392 | Boston
  unsqu | Union Square | 42.37736 | -71.09476 | Somerville
  valrd | Valley Road | 42.26835 | -71.08134 | Milton
  waban | Waban | 42.32585 | -71.23061 | Newton
  wascm | Washington Street | 42.34386 | -71.14285 | Boston
  welln | Wellington | 42.40237 | -71.07708 | Medford
  wimnl | Wood Island | 42.37964 | -71.02286 | Boston
  wlsta | Wollaston | 42.26651 | -71.02034 | Quincy
  WML-0025 | Lansdowne | 42.34758 | -71.09997 | Boston
  WML-0035 | Boston Landing | 42.35729 | -71.13988 | Boston
  WML-0081 | Newtonville | 42.35170 | -71.20541 | Newton
  WML-0147 | Wellesley Square | 42.29753 | -71.29417 | Wellesley
  WML-0177 | Natick Center | 42.28572 | -71.34713 | Natick
  WML-0214 | Framingham | 42.27611 | -71.42006 | Framingham
  WML-0442 | Worcester | 42.26183 | -71.79181 | Worcester
  wondl | Wonderland | 42.41342 | -70.99165 | Revere
  woodl | Woodland | 42.33290 | -71.24336 | Newton
  wrnst | Warren Street | 42.34834 | -71.14046 | Boston
  wtcst | World Trade Center | 42.34863 | -71.04246 | Boston`);

export const STREET_STOPS = readPlaces(`
  17091 | Terminal A | 42.36461 | -71.02086 | Boston
  27092 | Terminal B Stop 1 - Arrivals Level | 42.36210 | -71.01882 | Boston
  17094 | Terminal C - Arrivals Level | 42.36649 | -71.01729 | Boston
  17095 | Terminal E - Arrivals Level | 42.36934 | -71.02024 | Boston
  2 | Washington St @ Melnea Cass Blvd | 42.33232 | -71.08125 | Boston
  62 | Washington St @ Williams St | 42.33205 | -71.08174 | Boston
  58 | Massachusetts Ave @ Harrison Ave | 42.33495 | -71.07493 | Boston
  854 | Massachusetts Ave @ Harrison Ave | 42.33475 | -71.07511 | Boston
  10590 | Massachusetts Ave @ Washington St | 42.33662 | -71.07696 | Boston
  59 | Massachusetts Ave @ Washington St | 42.33629 | -71.07694 | Boston
  87 | Massachusetts Ave @ Tremont St | 42.33946 | -71.08036 | Boston
  84 | Massachusetts Ave @ Tremont St | 42.33907 | -71.08030 | Boston
  188 | Massachusetts Ave @ Massachusetts Ave Station | 42.34157 | -71.08309 | Boston
  187 | Massachusetts Ave @ Massachusetts Ave Station | 42.34155 | -71.08333 | Boston
  89 | Massachusetts Ave @ St Botolph St | 42.34230 | -71.08412 | Boston
  82 | Massachusetts Ave @ Huntington Ave | 42.34248 | -71.08470 | Boston
  93 | Massachusetts Ave @ Newbury St | 42.34801 | -71.08803 | Boston
  79 | Massachusetts Ave @ Newbury St | 42.34767 | -71.08809 | Boston
  95 | Massachusetts Ave @ Beacon St | 42.35077 | -71.08933 | Boston
  77 | Massachusetts Ave @ Marlborough St | 42.34995 | -71.08915 | Boston
  97 | 77 Massachusetts Ave | 42.35935 | -71.09372 | Cambridge
  75 | 84 Massachusetts Ave | 42.35867 | -71.09355 | Cambridge
  99 | Massachusetts Ave @ Albany St | 42.36076 | -71.09572 | Cambridge
  74 | Massachusetts Ave @ Albany St | 42.36071 | -71.09601 | Cambridge
  102 | Massachusetts Ave @ Prospect St | 42.36529 | -71.10340 | Cambridge
  72 | Massachusetts Ave @ Pearl St | 42.36492 | -71.10307 | Cambridge
  106 | Massachusetts Ave @ Hancock St | 42.36839 | -71.10862 | Cambridge
  69 | Massachusetts Ave opp Lee St | 42.36787 | -71.10788 | Cambridge
  108 | Massachusetts Ave @ Trowbridge St | 42.37027 | -71.11300 | Cambridge
  67 | Mt Auburn St @ Putnam Ave | 42.37004 | -71.11351 | Cambridge
  110 | Massachusetts Ave opp Holyoke St | 42.37311 | -71.11765 | Cambridge
  1148 | Malcolm X Blvd @ Shawmut Ave | 42.32969 | -71.08613 | Boston
  11257 | Malcolm X Blvd @ King St | 42.33120 | -71.09269 | Boston
  1357 | Tremont St opp Roxbury Crossing Sta | 42.33158 | -71.09525 | Boston
  1323 | Tremont St @ Columbus Ave | 42.33148 | -71.09533 | Boston
  1362 | Tremont St @ Huntington Ave | 42.33391 | -71.10390 | Boston
  1319 | Tremont St opp Wigglesworth St | 42.33378 | -71.10391 | Boston
  1366 | Huntington Ave @ Riverway | 42.33197 | -71.11310 | Boston
  1314 | Huntington Ave @ S Huntington Ave | 42.33174 | -71.11299 | Boston
  1367 | Harvard St @ Kent St | 42.33326 | -71.11867 | Brookline
  1313 | Harvard St @ Washington St | 42.33327 | -71.11882 | Brookline
  1369 | Harvard St @ Aspinwall Ave | 42.33610 | -71.12061 | Brookline
  1311 | Harvard St @ School St | 42.33583 | -71.12049 | Brookline
  1372 | Harvard St @ Beacon St | 42.34191 | -71.12114 | Brookline
  1308 | Harvard St @ Beacon St | 42.34250 | -71.12184 | Brookline
  1375 | Harvard St @ Coolidge St | 42.34596 | -71.12769 | Brookline
  1304 | Harvard St @ Coolidge St | 42.34571 | -71.12766 | Brookline
  1378 | Harvard Ave @ Commonwealth Ave | 42.35003 | -71.13072 | Boston
  1302 | Harvard Ave @ Commonwealth Ave | 42.35062 | -71.13125 | Boston
  964 | Brighton Ave opp Quint Ave | 42.35334 | -71.13388 | Boston
  927 | Brighton Ave @ Allston St | 42.35312 | -71.13418 | Boston
  1111 | Cambridge St opp Hano St | 42.35393 | -71.13636 | Boston
  966 | Cambridge St @ N Beacon St | 42.35344 | -71.13795 | Boston
  2559 | N Harvard St @ Oxford St | 42.36019 | -71.12857 | Boston
  2555 | N Harvard St @ Coolidge Rd | 42.36039 | -71.12901 | Boston
  2561 | N Harvard St @ Western Ave | 42.36359 | -71.12914 | Boston
  2553 | N Harvard St @ S Campus Dr | 42.36464 | -71.12793 | Boston
  2564 | N Harvard St opp Harvard Stadium Gate 2 | 42.36708 | -71.12482 | Boston
  2551 | N Harvard St @ Gate 2 Harvard Stadium | 42.36695 | -71.12511 | Boston
  22549 | Harvard Sq @ Garden St - Dawes Island | 42.37530 | -71.11924 | Cambridge`);

export const INACCESSIBLE_STATIONS = new Set(
  `WML-0081 WML-0177 alsgr bckhl bland bndhl bomnl boyls brico chill chswk denrd engav fbkst fenwd
  grigg hwsst hymnl kntst mispk rvrwy sougr sthld stpul sumav symcl tapst valrd wrnst`.split(/\s+/),
);

export const COMMUTER_RAIL_ZONES: Record<string, string> = {
  sstat: "CR-zone-1A",
  bbsta: "CR-zone-1A",
  "WML-0025": "CR-zone-1A",
  "WML-0035": "CR-zone-1A",
  "WML-0081": "CR-zone-1",
  "WML-0147": "CR-zone-3",
  "WML-0177": "CR-zone-4",
  "WML-0214": "CR-zone-5",
  "WML-0442": "CR-zone-8",
};

function readPlaces(table: string): Map<string, Place> {
  const places = table
    .trim()
    .split("\n")
    .map((row) => {
      const [id = "", name = "", lat, lon, town = ""] = row.trim().split(" | ");
      return { id, name, lat: Number(lat), lon: Number(lon), town };
    });
  return new Map(places.map((place) => [place.id, place]));
}
