// Marks the path of one session in the normal flow, which FlowSection.cs draws.

const MOST_NAMED_EVENTS = 3;

function centerOf(box) {
    const { x, y, width, height } = box.querySelector("rect").getBBox();
    return { x: x + width / 2, y: y + height / 2 };
}

// A step that the flow lacks bows out to the side, clear of the arrows between its boxes.
function drawDetour(from, to) {
    const [start, end] = [centerOf(from), centerOf(to)];
    const bow = 0.4;
    const bendX = (start.x + end.x) / 2 + bow * (end.y - start.y);
    const bendY = (start.y + end.y) / 2 - bow * (end.x - start.x);
    const path = document.createElementNS(from.namespaceURI, "path");
    path.setAttribute("class", "detour");
    path.setAttribute("d", `M${start.x},${start.y} Q${bendX},${bendY} ${end.x},${end.y}`);
    from.ownerSVGElement.prepend(path);
}

function clearPath() {
    document.querySelectorAll("#flow .taken").forEach(part => part.classList.remove("taken"));
    document.querySelectorAll("#flow .detour").forEach(path => path.remove());
    byId("path")?.replaceChildren();
}

function markPath(session, events) {
    clearPath();
    if (byId("flow") === null) {
        return;
    }

    const boxes = new Map([...document.querySelectorAll("#flow [data-key]")].map(box => [box.dataset.key, box]));
    const arrows = [...document.querySelectorAll("#flow .step")];
    const keys = [
        ...(events.first === 0 ? ["start"] : []),
        ...events.names.map(name => `:${name}`),
        ...(events.first + events.names.length === events.length ? ["end"] : []),
    ];
    const drawn = keys.filter(key => boxes.has(key));
    drawn.forEach(key => boxes.get(key).classList.add("taken"));

    // A step by way of events that the picture lacks is a detour too.
    const detours = new Map();
    let previous = null;
    keys.forEach((key, index) => {
        if (!boxes.has(key)) {
            return;
        }
        const arrow = arrows.find(({ dataset }) => dataset.from === keys[index - 1] && dataset.to === key);
        arrow?.classList.add("taken");
        if (arrow === undefined && previous !== null && previous !== key) {
            detours.set(`${previous}\n${key}`, [boxes.get(previous), boxes.get(key)]);
        }
        previous = key;
    });
    detours.forEach(([from, to]) => drawDetour(from, to));

    const absent = [...new Set(events.names)].filter(name => !boxes.has(`:${name}`));
    byId("path").append("The path of ", element("bdi", "", element("b", "", session.id)), " is marked.");
    if (detours.size > 0) {
        byId("path").append(" A dashed line is a way that the picture lacks.");
    }
    if (absent.length > 0) {
        const names = absent.slice(0, MOST_NAMED_EVENTS).map(name => `'${name}'`).join(", ");
        const more = absent.length > MOST_NAMED_EVENTS ? ` and ${absent.length - MOST_NAMED_EVENTS} more` : "";
        byId("path").append(" It also had ", element("bdi", "", names), `${more}.`);
    }
}

