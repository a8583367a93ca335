# Times one workload in one R package: Rscript run.R PACKAGE WORKLOAD FILE SECONDS.
# It prints lines of "bench name=value", and none when the package is not installed.
arguments <- commandArgs(trailingOnly = TRUE)
peer <- arguments[1]
name <- arguments[2]
path <- arguments[3]
budget <- as.numeric(arguments[4])
if (!requireNamespace(peer, quietly = TRUE)) quit()
suppressMessages(library(peer, character.only = TRUE))
here <- dirname(gsub("~+~", " ", sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)), fixed = TRUE))
source(file.path(here, "workloads.R"))

now <- function() as.numeric(Sys.time())
measure_once <- function(call) {
  result <<- NULL
  gc()
  start <- now()
  result <<- suppressWarnings(call())
  now() - start
}

set.seed(1)
work <- workloads[[paste(peer, sub("-[0-9]+$", "", name))]]()
times <- measure_once(work$call)
# Warming up gains nothing that shows in a call of many seconds.
if (times < 2 * budget) {
  start <- now()
  times <- measure_once(work$call)
  while (now() - start < budget) times <- c(times, measure_once(work$call))
}
answer <- c(seconds = sort(times)[length(times) %/% 2 + 1], unlist(work$answer(result)))
cat(sprintf("\nbench version=%s %s (R %s)\n", peer, packageDescription(peer)$Version, getRversion()))
cat(sprintf("bench %s=%.17g\n", names(answer), answer), sep = "")
