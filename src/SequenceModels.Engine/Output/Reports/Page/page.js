// What every kind of report needs: making elements, following links into folds, and printing.
"use strict";

const byId = id => document.getElementById(id);
const numberFormat = new Intl.NumberFormat("en-US");

// Strings become text nodes, so nothing from a log is ever parsed as markup.
function element(tag, className, ...children) {
    const node = document.createElement(tag);
    if (className) {
        node.className = className;
    }
    node.append(...children);
    return node;
}

function formatNumber(value) {
    return value === null ? "" : numberFormat.format(value);
}

function formatCount(count, noun) {
    return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

// Times are seconds on the log's own clock, so the reader's time zone must not shift them.
function formatTime(seconds) {
    return seconds === null ? "" : new Date(seconds * 1000).toISOString().slice(0, 19).replace("T", " ");
}

function openLinkedFindings() {
    for (const link of document.querySelectorAll("a[href^='#finding-']")) {
        link.addEventListener("click", () => byId(link.hash.slice(1))?.setAttribute("open", ""));
    }
}

// A reader cannot open a finding on paper. The folds of a run stay as they are, or it would fill a book.
function openFindingsForPrint() {
    let opened = [];
    addEventListener("beforeprint", () => {
        opened = [...document.querySelectorAll(":is(.finding, #findings details, .absent details):not([open])")];
        opened.forEach(fold => fold.setAttribute("open", ""));
    });
    addEventListener("afterprint", () => opened.forEach(fold => fold.removeAttribute("open")));
}

// Makes a row of buttons one stop for the Tab key, within which the arrow keys move.
function shareTabStop(buttons) {
    const steps = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -1, ArrowDown: 1 };
    buttons.forEach((button, index) => {
        button.tabIndex = index === 0 ? 0 : -1;
        button.addEventListener("focus", () => buttons.forEach(other => (other.tabIndex = other === button ? 0 : -1)));
        button.addEventListener("keydown", event => {
            if (event.key in steps) {
                buttons[index + steps[event.key]]?.focus();
                event.preventDefault();
            }
        });
    });
}

openLinkedFindings();
openFindingsForPrint();
shareTabStop([...document.querySelectorAll(".bars button")]);

