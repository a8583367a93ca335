// Draws an open session: its events beside those of the nearest normal session.

// Events on which both sessions agree are folded away, but for so many around each difference.
const EVENTS_AROUND = 3;
const FEWEST_FOLDED = 4;

// With more differences than this, only the odd step's surroundings are shown at first.
const MOST_DIFFERENCES = 12;

// Pairs the indexes of two lists along their longest common subsequence. An index without a partner has null.
function align(own, other) {
    const common = Array.from({ length: own.length + 1 }, () => new Uint16Array(other.length + 1));
    for (let i = own.length - 1; i >= 0; i--) {
        for (let j = other.length - 1; j >= 0; j--) {
            const skipping = Math.max(common[i + 1][j], common[i][j + 1]);
            common[i][j] = own[i] === other[j] ? common[i + 1][j + 1] + 1 : skipping;
        }
    }
    const pairs = [];
    let i = 0;
    let j = 0;
    while (i < own.length || j < other.length) {
        if (i < own.length && j < other.length && own[i] === other[j]) {
            pairs.push({ own: i++, other: j++ });
        } else if (j === other.length || (i < own.length && common[i + 1][j] >= common[i][j + 1])) {
            pairs.push({ own: i++, other: null });
        } else {
            pairs.push({ own: null, other: j++ });
        }
    }
    return joinReplacements(pairs);
}

// Puts an event on one row with the one that the other session has in its place.
function joinReplacements(pairs) {
    const joined = [];
    let unmatched = [];
    for (const pair of pairs) {
        if (pair.own === null && unmatched.length > 0) {
            unmatched.shift().other = pair.other;
            continue;
        }
        unmatched = pair.other === null ? [...unmatched, pair] : [];
        joined.push(pair);
    }
    return joined;
}

function formatPlace({ file, line }) {
    return [file, line === null ? null : `line ${formatNumber(line)}`].filter(part => part !== null).join(", ");
}

function describePlace(session) {
    const parts = [];
    if (session.file !== null) {
        parts.push(formatPlace(session));
    }
    if (session.position !== null) {
        parts.push(`event ${formatNumber(session.position)}${session.actual === null ? "" : `: ${session.actual}`}`);
    }
    if (session.expected !== null) {
        parts.push(`expected: ${session.expected}`);
    }
    return parts.join(" · ");
}

function drawEventRow(pair, session, detail, originColumns) {
    const { events, nearest } = detail;
    const position = pair.own === null ? null : events.first + pair.own + 1;
    const own = element("td", "event", pair.own === null ? "" : element("bdi", "", events.names[pair.own]));
    const origins = originColumns.map(column =>
        element("td", "place number origin", pair.own === null ? "" : column.format(pair.own)));
    const row = element("tr", "", element("td", "place number", formatNumber(position)), ...origins, own);
    if (position !== null && position === session.position) {
        row.className = "odd";
        own.append(" ", element("mark", "", `← ${detail.had ?? "here"}`));
        if (detail.usual !== null) {
            own.append(" ", element("span", "usual-value", detail.usual));
        }
    }
    if (nearest !== null) {
        const other = element("td", "event nearest", pair.other === null ? "" : nearest.names[pair.other]);
        const differs = events.names[pair.own] !== nearest.names[pair.other];
        own.classList.toggle("own", differs && pair.own !== null);
        other.classList.toggle("usual", differs && pair.other !== null);
        row.append(other);
    }
    return row;
}

function drawAcross(columnCount, content) {
    const cell = element("td", "", content);
    cell.colSpan = columnCount;
    return element("tr", "fold", cell);
}

// Replaces each long run of rows far from any difference with a button that brings them back.
function foldRows(rows, columnCount) {
    const differs = rows.map(row => row.querySelector(".own, .usual") !== null);
    const showsAll = differs.filter(Boolean).length <= MOST_DIFFERENCES;
    const isNotable = rows.map((row, index) => row.matches(".odd") || (showsAll && differs[index]));
    const isNear = index =>
        isNotable.slice(Math.max(0, index - EVENTS_AROUND), index + EVENTS_AROUND + 1).includes(true);
    if (!isNotable.includes(true) || rows.length <= MOST_DIFFERENCES) {
        return rows;
    }
    const shown = [];
    let start = 0;
    while (start < rows.length) {
        let end = start;
        while (end < rows.length && !isNear(end)) {
            end++;
        }
        const folded = rows.slice(start, end);
        shown.push(...(folded.length < FEWEST_FOLDED ? folded : [drawFold(folded, columnCount)]));
        shown.push(...rows.slice(end, end + 1));
        start = end + 1;
    }
    return shown;
}

function drawFold(rows, columnCount) {
    const button = element("button", "", `Show ${formatCount(rows.length, "more row")}`);
    const fold = drawAcross(columnCount, button);
    button.addEventListener("click", () => {
        fold.replaceWith(...rows);
        rows[0].tabIndex = -1;
        rows[0].focus();
    });
    return fold;
}

function drawEvents(session, detail) {
    const { events, nearest } = detail;
    const days = new Set(detail.times.filter(time => time !== null).map(time => formatTime(time).slice(0, 10)));
    const timeStart = days.size > 1 ? 0 : 11;
    const originColumns = [
        {
            title: data.zone === "Z" ? "Time (UTC)" : "Time",
            values: detail.times,
            format: index => formatTime(detail.times[index]).slice(timeStart),
        },
        { title: "Line", values: detail.lines, format: index => formatNumber(detail.lines[index]) },
    ].filter(column => column.values.some(value => value !== null));
    const head = element("tr", "",
        element("th", "number", "#"),
        ...originColumns.map(column => element("th", "number origin", column.title)),
        element("th", "", "This session"));
    if (nearest !== null) {
        const name = detail.nearestName ?? "which is in the baseline or the log, but not in this report";
        head.append(element("th", "", "The nearest normal session, ", element("bdi", "nearest-name", name)));
    }
    const pairs = align(events.names, nearest?.names ?? []);
    const rows = pairs.map(pair => drawEventRow(pair, session, detail, originColumns));
    const body = element("tbody", "", ...foldRows(rows, head.children.length));
    for (const [run, name] of [[events, "this session"], [nearest, "the normal session"]]) {
        if (run !== null && run.names.length < run.length) {
            const range = `${formatNumber(run.first + 1)} to ${formatNumber(run.first + run.names.length)}`;
            const note = `Of the ${formatNumber(run.length)} events of ${name}, the report holds ${range}.`;
            body.append(drawAcross(head.children.length, note));
        }
    }
    return element("table", "events", element("thead", "", head), body);
}

// The detail is a sentence when the report does not hold the session's events.
function drawSession(session, detail) {
    const parts = [element("p", "note", describePlace(session))];
    if (typeof detail === "string") {
        return [...parts, element("p", "note", detail)];
    }
    if (detail.sourceLine !== null) {
        parts.push(element("pre", "", detail.sourceLine));
    }
    parts.push(drawEvents(session, detail));
    if (detail.nearest !== null) {
        parts.push(element("p", "note", "Shading shows where the two sessions differ."));
    }
    if (byId("flow") !== null) {
        const link = element("a", "to-flow", "See its path in the normal flow");
        link.href = "#flow";
        link.addEventListener("click", () => markPath(session, detail.events));
        parts.push(element("p", "note", link));
    }
    return parts;
}

