// The table of sessions: filtering, sorting, opening a session, and saving as CSV.

const FIRST_ROWS = 20;
const MORE_ROWS = 50;
const MOST_NAMED_LIKES = 5;

const sessions = data.rows.map(([id, finding, score, pValue, length, second, line, like], index) => {
    const [group, isAnomaly, kind, kindName, reason, actual, expected, position, file] = data.findings[finding];
    return {
        rank: index + 1,
        id, finding, group, like, isAnomaly, score, pValue, length, line, position,
        lowerId: id.toLowerCase(),
        isUnusual: group >= 0,
        kind: textAt(kind),
        kindName: textAt(kindName),
        reason: textAt(reason),
        actual: textAt(actual),
        expected: textAt(expected),
        file: textAt(file),
        time: timeAt(second),
    };
});

const view = {
    // A finding, a bar or like sessions that were chosen: a label, a test of a session, and whether to list apart.
    choice: null,
    query: "",
    sortKey: "rank",
    isDescending: false,
    sorted: sessions,
    matching: [],
    // The matching sessions in lists of like ones. The first of each stands for it.
    rows: [],
    shownCount: 0,
    open: new Set(),
};

function readRun(index) {
    if (index === null) {
        return null;
    }
    const [length, first, ...events] = data.runs[index];
    return { length, first, names: events.map(event => textAt(event) ?? "(no value)") };
}

function readDetail(session) {
    const detail = data.details[session.rank - 1];
    if (detail === undefined) {
        return "To keep the report small, it holds the events of the more unusual sessions only.";
    }
    if (detail === null) {
        return "This verdict came without the events of its session.";
    }
    const [events, , nearest = null, nearestName, sourceLine, had, usual] = detail;
    const [seconds, lines] = data.origins[session.rank - 1] ?? [[], []];
    return {
        events: readRun(events),
        nearest: readRun(nearest),
        nearestName: textAt(nearestName),
        sourceLine: textAt(sourceLine),
        had: textAt(had),
        usual: textAt(usual),
        times: seconds.map(offset => (offset === null ? null : (session.time ?? data.firstSecond) + offset)),
        lines: lines.map(offset => (offset === null ? null : session.line + offset)),
    };
}

function drawLikes(likes) {
    const [first, ...others] = likes;
    const named = others.slice(0, MOST_NAMED_LIKES).map(other =>
        element("li", "", element("bdi", "", element("b", "", other.id)), " ",
            [formatTime(other.time), formatPlace(other)].filter(Boolean).join(" · ")));
    const members = new Set(likes);
    const button = element("button", "link apart", `List all ${formatNumber(likes.length)} one by one`);
    button.addEventListener("click", () => choose(`those like ${first.id}`, other => members.has(other), true));
    return [
        element("p", "note", `${formatCount(others.length, "more session")} went the same way. `, button),
        element("ul", "likes note", ...named),
    ];
}

function setOpen(row, likes, isOpen) {
    const session = likes[0];
    row.querySelector("button").setAttribute("aria-expanded", isOpen);
    if (isOpen) {
        const detail = readDetail(session);
        const cell = element("td", "", ...drawSession(session, detail), ...(likes.length > 1 ? drawLikes(likes) : []));
        cell.colSpan = row.children.length;
        row.after(element("tr", "detail", cell));
        view.open.add(session);
        if (typeof detail !== "string") {
            markPath(session, detail.events);
        }
    } else if (view.open.delete(session)) {
        row.nextElementSibling.remove();
        clearPath();
    }
}

function appendRow(likes) {
    const session = likes[0];
    const count = likes.length === 1 ? [] : [element("small", "", `and ${formatNumber(likes.length - 1)} like it`)];
    const length = element("td", "number length", formatNumber(session.length));
    length.dataset.unit = { null: "", 1: " event" }[session.length] ?? " events";
    const row = element("tr", "session",
        element("td", "number", formatNumber(session.rank)),
        element("td", "id", element("button", "", element("bdi", "", session.id)), ...count),
        element("td", "kind", session.kindName ?? ""),
        element("td", "reason", session.reason),
        length,
        element("td", "time", formatTime(session.time)),
        element("td", "where", formatPlace(session)));
    row.addEventListener("click", event => {
        // A click that ends a selection of text is not meant to open the row.
        if (event.target.closest("button") !== null || getSelection().isCollapsed) {
            setOpen(row, likes, !view.open.has(session));
        }
    });
    byId("rows").append(row);
    setOpen(row, likes, view.open.has(session));
}

function showMore(count) {
    const added = view.rows.slice(view.shownCount, view.shownCount + count);
    added.forEach(appendRow);
    view.shownCount += added.length;

    const rows = view.rows.length < view.matching.length ? ` in ${formatCount(view.rows.length, "row")}` : "";
    const part = view.shownCount < view.rows.length ? `; the first ${formatNumber(view.shownCount)} are shown` : "";
    const unsearched = view.query === "" ? "" : describeUnsearched();
    byId("status").textContent = `${formatCount(view.matching.length, "session")}${rows}${part}.${unsearched}`;
    byId("more").hidden = view.shownCount === view.rows.length;
}

function joinLikes(matching) {
    if (!byId("join").checked || view.choice?.isApart) {
        return matching.map(session => [session]);
    }
    const rows = [];
    const byLike = new Array(sessions.length);
    for (const session of matching) {
        if (byLike[session.like] === undefined) {
            rows.push(byLike[session.like] = [session]);
        } else {
            byLike[session.like].push(session);
        }
    }
    return rows;
}

function refresh() {
    view.query = byId("search").value.trim().toLowerCase();
    const kind = byId("kind").value;
    const isOfKind = session => kind === "all" || (kind === "unusual" ? session.isUnusual : session.kindName === kind);
    const isWanted = view.query === "" ? view.choice?.test ?? (() => true) : searchFor(view.query);
    view.matching = view.sorted.filter(session => isOfKind(session) && isWanted(session));
    view.rows = joinLikes(view.matching);
    view.shownCount = 0;

    byId("rows").replaceChildren();
    clearPath();
    byId("filter").hidden = view.query === "" && view.choice === null;
    byId("filter-label").textContent = view.choice?.label ?? `those with “${byId("search").value.trim()}”`;
    showMore(FIRST_ROWS);
    if (view.matching.length === 0 && kind !== "all") {
        byId("status").append(" Choose “All sessions” to look among the others too.");
    }
}

// A new search covers every session, whatever was chosen before.
function search() {
    if (view.query === "") {
        view.choice = null;
        byId("kind").value = "all";
    }
    refresh();
}

function resetKind() {
    byId("kind").value = sessions[0].isUnusual ? "unusual" : "all";
}

// Puts user9 before user10. Intl.Collator does that too, but is many times slower on 50,000 ids.
function compareTexts(a, b) {
    const isDigit = code => code >= 48 && code <= 57;
    let at = 0;
    while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) {
        at++;
    }

    // Of two numbers that begin alike, the longer is the larger.
    let end = at;
    while (isDigit(a.charCodeAt(end)) && isDigit(b.charCodeAt(end))) {
        end++;
    }
    const longer = isDigit(a.charCodeAt(end)) - isDigit(b.charCodeAt(end));
    const isInNumber = end > at || isDigit(a.charCodeAt(at - 1));
    return isInNumber && longer !== 0 ? longer : (a.charCodeAt(at) || 0) - (b.charCodeAt(at) || 0);
}

function sortBy(header) {
    const key = header.dataset.key === "id" ? "lowerId" : header.dataset.key;
    view.isDescending = key === view.sortKey && !view.isDescending;
    view.sortKey = key;
    document.querySelector("th[aria-sort]").removeAttribute("aria-sort");
    header.setAttribute("aria-sort", view.isDescending ? "descending" : "ascending");

    const compare = (a, b) => (a === b ? 0 : typeof a === "string" ? compareTexts(a, b) : a - b);
    const direction = view.isDescending ? -1 : 1;
    const known = sessions.filter(session => session[key] !== null);
    known.sort((a, b) => direction * compare(a[key], b[key]));
    view.sorted = known.concat(sessions.filter(session => session[key] === null));
    refresh();
}

// Lists the sessions of a finding, a bar or a row, with the first one open.
function choose(label, test, isApart = false) {
    view.choice = { label, test, isApart };
    view.open = new Set([view.sorted.find(test)]);
    byId("search").value = "";
    byId("kind").value = "all";
    refresh();
    byId("sessions-heading").focus({ preventScroll: true });
    byId("sessions").scrollIntoView();
}

// A spreadsheet runs text that begins like a formula, unless an apostrophe comes first.
function csvCell(value) {
    if (typeof value !== "string") {
        return value ?? "";
    }
    const inert = /^\s*[-=+@＝＋－＠]/.test(value) ? `'${value}` : value;
    return `"${inert.replaceAll('"', '""')}"`;
}

function saveCsv() {
    const header = "SequenceId,IsAnomaly,PValue,Score,Kind,Reason,Position,Actual,Expected,Length,Time,Path,Line";
    const lines = view.matching.map(session => [
        session.id, session.isAnomaly, session.pValue, session.score, session.kind, session.reason, session.position,
        session.actual, session.expected, session.length,
        session.time === null ? null : formatTime(session.time) + data.zone, session.file, session.line,
    ].map(csvCell).join(","));
    const link = element("a");
    // Without the byte order mark, Excel does not read the file as UTF-8.
    link.href = URL.createObjectURL(new Blob([`\uFEFF${header}\r\n${lines.join("\r\n")}\r\n`], { type: "text/csv" }));
    link.download = "sessions.csv";
    link.click();
}

function listen() {
    byId("search").addEventListener("input", search);
    byId("join").addEventListener("change", refresh);
    byId("kind").addEventListener("change", refresh);
    byId("more").addEventListener("click", () => showMore(MORE_ROWS));
    byId("download").addEventListener("click", saveCsv);
    byId("clear").addEventListener("click", () => {
        view.choice = null;
        byId("search").value = "";
        resetKind();
        refresh();
        byId("search").focus();
    });
    for (const header of document.querySelectorAll("th[data-key]")) {
        header.addEventListener("click", () => sortBy(header));
    }
    for (const finding of document.querySelectorAll("[data-group]")) {
        const group = Number(finding.dataset.group);
        const label = finding.dataset.label;
        finding.addEventListener("click", () => choose(label, session => session.group === group));
    }
    for (const bar of document.querySelectorAll("[data-axis]")) {
        const { axis, from, to } = bar.dataset;
        const isInside = session =>
            session.isUnusual && session[axis] !== null && session[axis] >= Number(from) && session[axis] < Number(to);
        bar.addEventListener("click", () => choose(bar.title, isInside));
    }
}

function start() {
    for (const name of new Set(sessions.map(session => session.kindName).filter(name => name !== null))) {
        byId("kind").append(new Option(name, name));
    }
    if (sessions[0].isUnusual) {
        view.open.add(sessions[0]);
    }
    resetKind();
    const hasPlaces = sessions.some(session => session.file !== null || session.line !== null);
    byId("table").classList.toggle("without-places", !hasPlaces);
    shareTabStop([...document.querySelectorAll("th[data-key] button")]);
    byId("table").classList.toggle("without-times", sessions.every(session => session.time === null));
    byId("sessions").hidden = false;
    listen();
    refresh();
}

if (sessions.length > 0) {
    start();
}
