import { type Phrases, phrases } from "../phrases.ts";
import type { Intent } from "../understanding.ts";

export const VEHICLE = "train/bus/ROUTE/t/subway/trolley/tram/ferry/boat/rail/metro/vehicle/shuttle";
const TROUBLE =
  "delay/problem/issue/disruption/incident/outage/suspension/shutdown/closure/emergency/emergencies/failure/breakdown/activity/action/accident/disabled/mess/holdup";
const MENDED =
  "clear/cleared/clearing/fixed/fix/resolved/resolve/over/end/ended/resume/resumed/restored/reopen/reopened/normal/again/better/improve/recover/lifted/sorted/is_back/be_back/come_back/back_up/is_done/be_done";
const USUAL =
  "usually/usual/typically/typical/normally/generally/average/historically/historical/history/tend/median/past/previous/statistic/stat";
const WAIT = "wait/waiting/stay/staying/stick/sticking/sit/hold/hang/remain";
const MOVE =
  "get/go/going/getting/travel/traveling/travelling/head/heading/headed/commute/ride/walk/come/make_it/arrive";
const TELL = "tell_me/let_me_know/message_me/update_me/inform_me/warn_me/want_to_know/heads_up/holler/shout";
const WATCHING =
  "watch/watching/monitoring/tracking/notification/notifying/alerting/updating/pinging/texting/messaging";

export const STOP_WATCHING = phrases(`
  stop/cancel/quit/end/disable/remove/delete/drop/clear/kill/mute/turn_off/no_more/forget/forget_about my/this/that/all? trip/ROUTE? ${WATCHING}
  stop/cancel/turn_off/no_more/mute my/this/that/all/sending/sending_me? alert/update/reminder, unwatch/unsubscribe
  do_not/no_need_to/no_longer need_to/have_to? watch/notify/monitor/ping/alert, not/never … ${WATCHING} … anymore
  never mind … ${WATCHING}, stop telling/following/checking, turn … ${WATCHING}/alert off`);

/** Each line adds its weight once. 1 is a hint, 3 settles a plain question, and more outweighs what it overlaps. */
const WEIGHTS: [Intent, number, string][] = [
  [
    "watch",
    12,
    `notify/ping/alert/text/buzz/remind me, keep eye/tabs/watch/watching, keep me posted/updated/informed/in_loop
    ${TELL} when/once/if/soon/whenever/as_soon … ${MENDED}/change/changed/worse/back/moving
    let_me_know/warn_me/update_me of/about any? change/update, watch/monitor this/that/my/it/ROUTE/trip/route/PLACE/for/delay
    track/follow this/that/my trip/commute/journey/route, ^ watch $, subscribe, be/get notified/alerted
    send/give/get/want/set/set_up me? notification/heads_up, send/set/set_up me? alert/message/update when/if/for/once`,
  ],
  [
    "wait_or_go",
    9,
    `should/shall/do/better_to/better/best_to/worth/worth_it_to/smarter_to/faster_to/quicker_to/better_off i? keep/still/to? ${WAIT}
    ${WAIT} … or, or i/should_i/do_i? keep? ${WAIT}, wait it/this/delay out, ride/tough/stick it/this out, ${WAIT} vs, vs ${WAIT}
    point/sense/use in/to/of? waiting/wait, worth … wait/waiting, waiting … worth, if/whether i/to should? ${WAIT}
    should/shall i bail/reroute/switch/give_up/bother/abandon/ditch/risk, time to bail, bail on/or, would you ${WAIT}
    should/shall i take/find/try/use/look_for/go another/different/other/alternative/alternate/uber/lyft/cab/taxi
    should/shall i … instead, should/shall i walk/uber/avoid, should/shall i still take/ride/use, i/is better off
    ${WAIT} … for … ${TROUBLE} to ${MENDED}`,
  ],
  [
    "wait_or_go",
    8,
    `when/how_long/how_soon/how_much_longer will/would/until/before/should/do_you_think/might … ${MENDED}
    how long will/is/might/would … ${TROUBLE}/this/it/that going_to/expected_to/likely_to/supposed_to? last/continue/go_on/persist
    how long will/is … ${TROUBLE} going_to? take/be, how long will/is … be down/delayed/out/suspended/closed/stuck/broken/like
    how much longer, when is/do … going_to/expected_to/supposed_to/likely_to be/get? ${MENDED}, when is ROUTE/it/service back
    will/going_to/likely_to/is … ${MENDED} soon/anytime/any_time/shortly/quickly, forecast/predict/estimate/eta … ${TROUBLE}
    ${TROUBLE} forecast/prediction, will … ${TROUBLE} clear/end/last/be_over/be_fixed, when do … ${TROUBLE} end/clear`,
  ],
  ["wait_or_go", 13, `${TELL} when … will be? ${MENDED}`],
  [
    "delay_history",
    10,
    `${USUAL} … ${TROUBLE}, ${TROUBLE} … ${USUAL}, how long do … ${TROUBLE} … last/take/go_on/hold, how often … ${TROUBLE}/delayed/break
    ${TROUBLE} duration/length, duration/length of/for … ${TROUBLE}, how common/frequent … ${TROUBLE}, common cause/reason
    how long/quickly/fast … ${USUAL} … last/clear/resolve/fix/cleared/resolved/fixed, how_long/how_quickly … to clear/fix/resolve … ${TROUBLE}
    how many … ${TROUBLE} … last_year/this_year/per, how long ${TROUBLE} last, how long … ${TROUBLE} last`,
  ],
  [
    "performance",
    7,
    `headway/dwell/performance/performing/performed/reliability/reliable/unreliable/punctual/punctuality/bunching/bunched/otp
    how often/frequent/frequently, frequency, slow zone, time/gap/minutes/wait/interval/spacing between ${VEHICLE}, how far apart
    ${USUAL}/actual/observed/recent/real/measured … travel/trip/ride/run/running/journey time, ${USUAL} wait/speed/gap
    on time rate/percentage/record/percent, ${USUAL} on time, slower/faster/longer than usual/normal/scheduled
    how long … been taking, how long/fast … ${VEHICLE} taking/sit/sitting, travel_times, how did … do/run/perform
    ${VEHICLE} per/every/each hours`,
  ],
  [
    "accessibility",
    5,
    `wheelchair/wheel_chair/accessible/accessibility/inaccessible/elevator/escalator/lift/ramp/ada/handicap/handicapped
    step/stair/barrier free, stair/stroller/mobility/crutches/disability/walker, disabled access/person/people/passenger/rider`,
  ],
  ["accessibility", 3, "elevator/escalator/lift"],
  [
    "fares",
    6,
    `fare/cost/price/pricing/priced/expensive/cheap/dollar/buck/pay/paying/charlie/ticket/discount/contactless/fee
    monthly/weekly/day/month/week/weekend/link/student/senior/TIME pass/passes, passes, is ${VEHICLE}/it/transfer/transferring free
    ride/transfer free, free transfer/ride/bus/to_ride, how much is/for/to/from/are/would_it_be/will_it_be/PLACE/${VEHICLE}/money/$, zone NUMBER`,
  ],
  [
    "crowding",
    6,
    `crowded/crowding/crowd/overcrowded/packed/busy/busiest/occupancy/jammed/mobbed/slammed/crammed/rammed/sardine/capacity
    how full/empty, is … full/empty, ${VEHICLE} full/empty, seat/seating, standing room, room/space on/for, many/lot_of people`,
  ],
  [
    "vehicles",
    5,
    `where is all/my/that/next/nearest/closest/all_of? DIRECTION? ${VEHICLE}, where ${VEHICLE} ${VEHICLE}? is/at/TIME/$, whereabouts
    position/location/locate/located/gps … ${VEHICLE}, ${VEHICLE} position/location/tracker/tracking, track/find/locate my/all? ${VEHICLE}
    how many … ${VEHICLE}, vehicle, how far/close away? is my/next? ${VEHICLE}, show/see/list/map me/of? all/live? ROUTE train/bus/trolley
    where is … train/bus/trolley TIME/$, ${VEHICLE} where $`,
  ],
  [
    "stops",
    6,
    `nearest/closest/nearby … station/stop/t/subway/metro, station/stop/t/subway … near/nearest/closest/nearby/close_to/around/next_to
    what/which/list/show/all/many/find/search/name me/all/of/is/for? t/subway/bus/train/ROUTE? station/stop, stations/stops on/along/of/for/between/in
    ROUTE station_list/stops/stations, where do ${VEHICLE} stop, get off, last/first/final/next stop/station, terminus/end_of_line
    station/stop after/before/for/info/information/detail, station/stop is/comes after/before/next, do ${VEHICLE} stop at/in
    where/which_side … catch/board, where is ${VEHICLE} stop/station/entrance, address of/for, ROUTE stop $`,
  ],
  ["stops", 3, "where is PLACE, find/locate/about/search/look_up PLACE, PLACE location/address/info, where PLACE is"],
  ["stops", 2, `where is ${VEHICLE} stop/station, stop/station near/nearest/closest/nearby`],
  [
    "routes",
    6,
    `what/which/list/show/all/many me/all/of/is? t/subway/bus/mbta/rail/commuter_rail/ferry/ROUTE/color? line/routes/branch/branches
    what/which ${VEHICLE} go/goes/serve/stop/run/pass/connect/do/is_at/is_there, line/route/bus serve/serving/through, served by
    where do ${VEHICLE} go/goes/run/end/start/terminate, do ${VEHICLE} go/run/connect/serve to/through/with/PLACE, is PLACE on ROUTE
    about ROUTE $, route of/for ROUTE, ROUTE route/map/branches/info/information, what is ROUTE $, which/what route, what color
    where … transfer/change/switch/connect/meet … ROUTE, where do ROUTE and ROUTE, connection/transfer at, subway/t/system map, lines at`,
  ],
  [
    "alerts",
    4,
    `delay/delayed/alert/disruption/disrupted/advisory/advisories/outage/suspended/suspension/shutdown/shut/closure/closed/detour/detoured
    status/problem/issue/incident/broken/broke/shuttle/shuttling/diversion/cancelled/canceled/cancellation/construction/derailed/derailment
    ${VEHICLE}/service/line/it/everything is? still/all/running? down/ok/okay/alright/fine/good/late/slow/stuck/stopped/working/bad/normal/normally/smoothly/messed/screwed/fucked/dead/busted/behind/backed_up/moving/operating/out/on_fire/on_time/on_schedule/acting_up/affected
    wrong/up/happening/happened/going_on/deal/matter/news/update/situation/trouble with/on/to/at/for ${VEHICLE}/PLACE/mbta/commuter
    how is ${VEHICLE}/service/mbta/commuter/commute/things, is/do ${VEHICLE}/mbta/commuter_rail/service/everything … running/working/operating/open
    is PLACE open, why … ${VEHICLE}/stopped/stuck/moving, service change/update/interruption, track/planned work, maintenance
    ${VEHICLE} not running/moving/working/coming, anything wrong/i_should_know/going_on/happening, ${VEHICLE} update/news/running, no service`,
  ],
  ["alerts", 2, "any/is_there … delay/alert/problem/issue/disruption/closure, why, is … delayed/suspended/closed/late"],
  [
    "departures",
    4,
    `next/upcoming/first/last/earliest/latest/final/following NUMBER/few/couple? DIRECTION/PLACE/commuter? DIRECTION/bound? ${VEHICLE}/one/DIRECTION
    departure/arrival/prediction/countdown/eta/schedule/timetable, ${VEHICLE} time/due, times at/for/from, next at/from, PLACE next $
    when/what_time/how_soon … ${VEHICLE} … come/coming/arrive/arriving/leave/leaving/depart/due/here/get/show/start/stop_running/close/open
    when/what_time is/do/will/can_i_catch? my/next? DIRECTION? ${VEHICLE}, how long/many_minutes until/for/before/to/wait_for my/next? ${VEHICLE}
    ${VEHICLE} coming/arriving/leaving/departing/soon, what is leaving/coming/arriving/departing/next, how late/early do/is
    ${VEHICLE} at/from/out_of PLACE, did i miss, how long is wait, wait time, which/what track/platform`,
  ],
  [
    "departures",
    3,
    `when/what_time/how_many_minutes/how_long_until is/do/will? next/first/last, next departure, how late/early do`,
  ],
  [
    "trip_planning",
    4,
    `how do/can/would/should/could/will/to/i i/you/one/can? best? ${MOVE}/reach, way/route/path/direction/trip/journey/itinerary/navigate to/from/between/PLACE/there/home
    best/fastest/quickest/easiest/shortest/simplest/another/other/alternative/alternate/different way/route/option, plan … trip/route/journey/commute
    take/get/bring/guide/route/direct me to/from/home/PLACE/there/back, need/want/trying/have/like/got to ${MOVE}/be/reach/visit, directions
    ${MOVE} back/over/down/up/out? to/from/there/home/PLACE, how long/far … from/to/between PLACE, when should/do/must i need_to/have_to? leave, alternative to/for`,
  ],
  [
    "help",
    4,
    `^ help/menu/options/commands/instructions/examples/info/start me? $, what can/do/could/else_can you do/help/tell/answer/know/offer
    what can/should/do i ask/say/type, how do this/it/you/tremont work, how do/can/to i? use this/you/it/tremont, who/what is you/tremont
    what is this $, what is this app/bot/thing/site/service/for, can/could you help me? $, need some? help $, your feature/capabilities/purpose/name
    kind/sort/type of question/thing/stuff, is you bot/robot/human/real/ai, what you can do, how can you help, example question, ^ … help $`,
  ],
];

export const INTENT_CUES: { intent: Intent; weight: number; cue: Phrases }[] = [
  { intent: "watch", weight: 20, cue: STOP_WATCHING },
  ...WEIGHTS.map(([intent, weight, source]) => ({ intent, weight, cue: phrases(source) })),
];

export const TOPICS = {
  hello: phrases(`hi/hello/hey/heya/hiya/howdy/yo/sup/greetings/hola/hullo/helo/bonjour/wassup/whassup/gm/ahoy
    good morning/afternoon/evening/day/TIME, ^ morning/evening/afternoon/TIME_there, how is you, how is it going, what is up`),
  thanks: phrases(
    "thank/cheers/appreciate/appreciated, ^ ok/okay/great/cool/perfect/awesome/nice/got_it/k/sounds_good",
  ),
  goodbye: phrases("bye/goodbye/goodnight/cya/good_night/see_you/take_care/never_mind, that is all"),
  upcoming: phrases("upcoming/planned/scheduled/future/coming_up/next_week/next_month/will_be/going_to_be"),
  nearby: phrases(
    "near/nearest/closest/nearby/close/around/next_to/get_off/HERE, station/stop for/by/serve, walking distance",
  ),
  alternatives: phrases("alternative/alternate/else, another/other/different way/route/option"),
  travel_times: phrases("travel/trip/ride/run/journey time, taking/take/speed/slow/slower/fast"),
  dwells: phrases("dwell/sit/sitting"),
  transit: phrases(`${VEHICLE}/mbta/transit/station/line/branch/commute/commuter/platform/fare/charlie/DIRECTION/stops
    elevator/escalator/headway/departure/signal/transfer/PLACE/ride`),
  trouble: phrases(`${TROUBLE}/delayed/down/stuck/suspended/broken/slow/stopped/messed/shuttle/late`),
  choice: phrases(`should/shall i, what do i do, what now, my option, or, recommend/advice/advise/suggest, best bet/move
    will/can i still? make it, is it faster/quicker/better, worth`),
  usual: phrases(`${USUAL}/lately/recently/been/yesterday/did`),
  offTopic:
    phrases(`weather/temperature/rain/raining/snowing/umbrella/pizza/restaurant/coffee/food/eat/burger/sushi/beer/hotel/recipe
    joke/poem/story/song/essay/movie/homework/code/python/translate/score/won/win/playing/stock/bitcoin/president/mayor/capital
    parking/traffic/drive/driving/flight/amtrak/uber/lyft/rent/apartment/tuition/admission/wifi/bathroom/restroom/lost/job/hiring
    time is it, PLACE open/close TIME? $, ticket to/for PLACE game/concert, history of, founded/built, meaning of`),
};
