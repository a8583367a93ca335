// The table of sessions: filtering, sorting, opening a session, and saving as CSV. TableData.cs writes its data.

const FIRST_ROWS = 20;
const MORE_ROWS = 200;

const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const textAt = index => data.texts[index] ?? null;
const timeAt = second => (second === null ? null : data.firstSecond + second);
const collator = new Intl.Collator("en", { numeric: true });

const sessions = data.rows.map(([id, finding, score, pValue, length, second, line], index) => {
    const [group, isAnomaly, kind, kindName, reason, actual, expected, position, file] = data.findings[finding];
    return {
        rank: index + 1,
        id, group, isAnomaly, score, pValue, length, line, position,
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
    // A finding or a bar that was chosen: its label, and a test of a session.
    choice: null,
    sortKey: "rank",
    isDescending: false,
    sorted: sessions,
    matching: [],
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
    const [events, nearest = null, sourceLine = null, seconds = [], lines = []] = detail;
    return {
        events: readRun(events),
        nearest: readRun(nearest),
        sourceLine: textAt(sourceLine),
        times: seconds.map(timeAt),
        lines,
    };
}

function setOpen(row, session, isOpen) {
    row.querySelector("button").setAttribute("aria-expanded", isOpen);
    if (isOpen) {
        const cell = element("td", "", ...drawSession(session, readDetail(session)));
        cell.colSpan = row.children.length;
        row.after(element("tr", "detail", cell));
        view.open.add(session);
    } else if (view.open.delete(session)) {
        row.nextElementSibling.remove();
    }
}

function appendRow(session) {
    const row = element("tr", "session",
        element("td", "number", formatNumber(session.rank)),
        element("td", "id", element("button", "", element("bdi", "", session.id))),
        element("td", "kind", session.kindName ?? ""),
        element("td", "reason", session.reason),
        element("td", "number length", formatNumber(session.length)),
        element("td", "time", formatTime(session.time)));
    row.addEventListener("click", event => {
        // A click that ends a selection of text is not meant to open the row.
        if (event.target.closest("button") !== null || getSelection().isCollapsed) {
            setOpen(row, session, !view.open.has(session));
        }
    });
    byId("rows").append(row);
    setOpen(row, session, view.open.has(session));
}

function showMore(count) {
    const added = view.matching.slice(view.shownCount, view.shownCount + count);
    added.forEach(appendRow);
    view.shownCount += added.length;

    const total = view.matching.length;
    const part = view.shownCount < total ? `The first ${formatNumber(view.shownCount)} of ` : "";
    const chosen = view.choice === null ? "" : `: ${view.choice.label}`;
    byId("status").textContent = `${part}${formatNumber(total)} ${total === 1 ? "session" : "sessions"}${chosen}.`;
    byId("more").hidden = view.shownCount === total;
}

// Finds the text in a session's columns, and among its events where the report holds them.
function searchFor(query) {
    const holds = text => text !== null && text.toLowerCase().includes(query);
    const isInText = data.texts.map(holds);
    const isInRun = data.runs.map(run => run.some((event, index) => index >= 2 && isInText[event]));
    return session => [session.id, session.reason, session.kindName, session.actual, session.file].some(holds)
        || isInRun[data.details[session.rank - 1]?.[0]] === true;
}

function refresh() {
    const query = byId("search").value.trim().toLowerCase();
    const kind = byId("kind").value;
    const tests = [
        session => kind === "all" || (kind === "unusual" ? session.isUnusual : session.kindName === kind),
        query === "" ? () => true : searchFor(query),
        view.choice?.test ?? (() => true),
    ];
    view.matching = view.sorted.filter(session => tests.every(test => test(session)));
    view.shownCount = 0;
    byId("rows").replaceChildren();
    byId("clear").hidden = query === "" && view.choice === null;
    showMore(FIRST_ROWS);
    if (view.matching.length === 0 && kind !== "all") {
        byId("status").append(" Choose “All sessions” to look among the others too.");
    }
}

function sortBy(header) {
    const key = header.dataset.key;
    view.isDescending = key === view.sortKey && !view.isDescending;
    view.sortKey = key;
    document.querySelector("th[aria-sort]").removeAttribute("aria-sort");
    header.setAttribute("aria-sort", view.isDescending ? "descending" : "ascending");

    const compare = (a, b) => (typeof a === "string" ? collator.compare(a, b) : a - b);
    const direction = view.isDescending ? -1 : 1;
    const known = sessions.filter(session => session[key] !== null);
    known.sort((a, b) => direction * compare(a[key], b[key]));
    view.sorted = known.concat(sessions.filter(session => session[key] === null));
    refresh();
}

// Lists the sessions of a finding or a bar, with the first one open.
function choose(label, test) {
    view.choice = { label, test };
    view.open = new Set(view.sorted.filter(session => session.isUnusual && test(session)).slice(0, 1));
    byId("search").value = "";
    byId("kind").value = "unusual";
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
        session.actual, session.expected, session.length, formatTime(session.time), session.file, session.line,
    ].map(csvCell).join(","));
    const link = element("a");
    // Without the byte order mark, Excel does not read the file as UTF-8.
    link.href = URL.createObjectURL(new Blob([`\uFEFF${header}\r\n${lines.join("\r\n")}\r\n`], { type: "text/csv" }));
    link.download = "sessions.csv";
    link.click();
}

function listen() {
    byId("search").addEventListener("input", refresh);
    byId("kind").addEventListener("change", refresh);
    byId("more").addEventListener("click", () => showMore(MORE_ROWS));
    byId("download").addEventListener("click", saveCsv);
    byId("clear").addEventListener("click", () => {
        view.choice = null;
        byId("search").value = "";
        refresh();
        byId("search").focus();
    });
    for (const header of document.querySelectorAll("th[data-key]")) {
        header.addEventListener("click", () => sortBy(header));
    }
    for (const finding of document.querySelectorAll("[data-group]")) {
        const group = Number(finding.dataset.group);
        const label = finding.querySelector("bdi").textContent;
        finding.addEventListener("click", () => choose(label, session => session.group === group));
    }
    for (const bar of document.querySelectorAll("[data-axis]")) {
        const { axis, from, to } = bar.dataset;
        const isInside = session =>
            session[axis] !== null && session[axis] >= Number(from) && session[axis] < Number(to);
        bar.addEventListener("click", () => choose(bar.title.slice(bar.title.indexOf("from")), isInside));
    }
}

function start() {
    for (const name of new Set(sessions.map(session => session.kindName).filter(name => name !== null))) {
        byId("kind").append(new Option(name, name));
    }
    if (sessions[0].isUnusual) {
        view.open.add(sessions[0]);
    } else {
        byId("kind").value = "all";
    }
    byId("table").classList.toggle("without-times", sessions.every(session => session.time === null));
    listen();
    refresh();
    byId("sessions").hidden = false;
}

if (sessions.length > 0) {
    start();
}
