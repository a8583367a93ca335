// Finds sessions by anything that the page shows of them. TableData.cs writes the data.

const DAY = 86400;
const data = JSON.parse(byId("data")?.textContent ?? '{"rows": [], "texts": []}');
const textAt = index => data.texts[index] ?? null;
const timeAt = second => (second === null ? null : data.firstSecond + second);
const lowerTexts = data.texts.map(text => text.toLowerCase());

// A test of a time for a query such as 2026-01-05, 14:00 or both; null for any other. Comparing numbers is many times
// faster than writing each time out.
function readTimeQuery(query) {
    const parts = /^(\d{4}-\d\d-\d\d)?[ t]?(?:(\d\d?):(?:(\d\d)(?::(\d\d)?)?)?)?(?:z| utc)?$/.exec(query);
    if (parts === null || (parts[1] === undefined && parts[2] === undefined)) {
        return null;
    }

    const [, date, hour, minute, second] = parts;
    const day = date === undefined ? null : Date.parse(date) / 1000 / DAY;
    const from = 3600 * (hour ?? 0) + 60 * (minute ?? 0) + Number(second ?? 0);
    const length = [DAY, 3600, 60, 1][[hour, minute, second].filter(part => part !== undefined).length];
    return time => {
        const ownDay = Math.floor(time / DAY);
        const sinceFrom = time - ownDay * DAY - from;
        return (day === null || ownDay === day) && sinceFrom >= 0 && sinceFrom < length;
    };
}

// The number in a query such as 1499, "line 1,499" or "app.log, line 1,499"; null for any other.
function readLineQuery(query) {
    const parts = /^(?:(.+), line |line )?(\d[\d,]*)$/.exec(query);
    return parts === null ? null : { file: parts[1] ?? null, number: Number(parts[2].replaceAll(",", "")) };
}

// The query is in lower case.
function searchFor(query) {
    const isInText = lowerTexts.map(text => text.includes(query));
    const holds = index => index !== null && isInText[index] === true;
    const isInFinding = data.findings.map(([, , , kindName, reason, actual, , , file]) =>
        [kindName, reason, actual, file].some(holds));
    const isInRun = data.runs.map(run => run.some((event, index) => index >= 2 && holds(event)));
    const isAtTime = readTimeQuery(query);
    const line = readLineQuery(query);

    function isInDetail(session) {
        const detail = data.details[session.rank - 1];
        if (!detail) {
            return false;
        }
        const [run, addresses, , , sourceLine = null, had = null] = detail;
        return isInRun[run] || addresses.some(holds) || holds(sourceLine) || holds(had);
    }

    function hasTime(session) {
        const start = session.time ?? data.firstSecond;
        return (session.time !== null && isAtTime(session.time))
            || data.origins[session.rank - 1]?.[0].some(offset => offset !== null && isAtTime(start + offset));
    }

    function hasLine(session) {
        return session.line !== null
            && (line.file === null || session.file?.toLowerCase() === line.file)
            && (session.line === line.number
                || data.origins[session.rank - 1]?.[1].includes(line.number - session.line));
    }

    return session => isInFinding[session.finding]
        || session.lowerId.includes(query)
        || isInDetail(session)
        || (isAtTime !== null && hasTime(session))
        || (line !== null && hasLine(session));
}

// Says what a search could not see; empty if it saw everything.
function describeUnsearched() {
    const isCut = detail => detail !== null && data.runs[detail[0]][0] > data.runs[detail[0]].length - 2;
    const parts = [
        [data.sessionCount - data.rows.length, ""],
        [data.rows.length - data.details.length, "the events of "],
        [data.details.length - data.origins.length, "the further times and lines of "],
        [data.details.filter(isCut).length, "some events of "],
    ].filter(([count]) => count > 0).map(([count, what]) => what + formatCount(count, "session"));
    if (!data.hasAllAddresses) {
        parts.push("the addresses in the later part of the log");
    }
    return parts.length === 0 ? "" : ` There may be more: to stay small, the report left out ${parts.join(", and ")}.`;
}

