# Each entry prepares its data untimed, in the form that the package takes fastest,
# and gives the call to time and the numbers of its result to compare.
text <- function() readLines(path)
symbols <- function() factor(strsplit(text(), "")[[1]])
job <- function(call, answer) list(call = call, answer = answer)
tree_size <- function(model) list(depth = depth(model), contexts = context_number(model))

normal_hmm <- function(states, stay) {
  transition <- matrix((1 - stay) / (states - 1), states, states)
  diag(transition) <- stay
  list(
    init = rep(1 / states, states), trans = transition, dens.emission = dnorm.hsmm,
    parms.emission = list(mu = 2 * (seq_len(states) - 1), sigma = rep(1, states))
  )
}
observations <- function() {
  x <- scan(path, quiet = TRUE)
  structure(list(x = x, N = length(x)), class = "hsmm.data")
}
hmm_job <- function(call, answer) {
  model <- do.call(hmmspec, normal_hmm(as.integer(sub(".*-", "", name)), 0.9))
  x <- observations()
  job(function() call(model, x), answer)
}
emissions <- function(fit) {
  with(fit$model$parms.emission, list(iterations = length(fit$loglik), firstMean = mu[1], lastMean = mu[length(mu)], firstVariance = sigma[1]))
}

workloads <- list(
  # This one starts from the file. The package names the last position before a change, and we the first after it.
  "changepoint change" = function() {
    job(function() cpt.mean(scan(path, quiet = TRUE), method = "PELT"), function(fit) {
      list(changes = length(cpts(fit)), meanPosition = mean(cpts(fit) + 1))
    })
  },
  "VLMC vlmc-fit" = function() {
    x <- symbols()
    job(function() vlmc(x, cutoff.prune = 10), function(fit) {
      list(depth = fit$size[["ord.MC"]], contexts = fit$size[["context"]], logLikelihood = as.numeric(logLik(fit)))
    })
  },
  "VLMC vlmc-predict" = function() {
    fit <- vlmc(symbols(), cutoff.prune = 10)
    job(function() predict(fit), function(p) list(squares = sum(p^2, na.rm = TRUE)))
  },
  "VLMC vlmc-simulate" = function() {
    fit <- vlmc(symbols(), cutoff.prune = 10)
    job(function() simulate(fit, 10 * fit$nobs, n.start = 0, integer.return = TRUE), function(s) {
      s <- as.integer(s)
      list(length = length(s), a = mean(s == 0), cg = mean(s[-length(s)] == 1 & s[-1] == 2))
    })
  },
  "mixvlmc vlmc-fit" = function() {
    x <- symbols()
    job(function() vlmc(x, cutoff = 10, backend = "C++"), tree_size)
  },
  "mixvlmc vlmc-tune" = function() {
    x <- symbols()
    job(function() tune_vlmc(x, criterion = "BIC", backend = "C++"), function(tuned) tree_size(as_vlmc(tuned)))
  },
  "mixvlmc covlmc-fit" = function() {
    rows <- read.csv(path)
    x <- factor(rows$high)
    job(function() covlmc(x, rows["voltage"], min_size = 10, max_depth = 10), function(fit) {
      likelihood <- loglikelihood(fit, newdata = x, newcov = rows["voltage"], initial = "truncated")
      c(tree_size(fit), covariateDepth = covariate_depth(fit), logLikelihood = as.numeric(likelihood))
    })
  },
  "BCT bct-map" = function() {
    x <- text()
    job(function() BCT(x, 10), function(best) with(best$Results, list(leaves = number_leaves, logPosterior = log_posterior)))
  },
  "BCT bct-top5" = function() {
    x <- text()
    job(function() kBCT(x, 10, 5), function(best) with(best$Results, list(first = log_posterior[1], fifth = log_posterior[5])))
  },
  "BCT bct-logloss" = function() {
    x <- text()
    job(function() log_loss(x, 10, nchar(x) %/% 2), function(loss) list(count = length(loss), last = loss[length(loss)]))
  },
  "BCT bct-predict" = function() {
    x <- text()
    job(function() prediction(x, 10, nchar(x) - 50), function(p) list(squares = sum(unlist(p[1:50])^2)))
  },
  "BCT bct-changepoint" = function() {
    x <- text()
    job(function() calculate_exact_changepoint_posterior(x, 5, "ACGT"), function(scores) {
      # A score belongs to the first segment's last position, and includes the prior.
      last <- 6:(nchar(x) - 1)
      evidence <- unlist(scores)[last] - log(last - 4) - log(nchar(x) - last + 1)
      list(logEvidence = max(evidence), position = last[which.max(evidence)] + 1)
    })
  },
  "mhsmm hmm-viterbi" = function() {
    hmm_job(predict, function(best) list(logLikelihood = best$loglik, stateSum = sum(best$s)))
  },
  "mhsmm hmm-smooth" = function() {
    hmm_job(function(model, x) predict(model, x, method = "smoothed"), function(s) list(logLikelihood = s$loglik, squares = sum(s$p^2)))
  },
  "mhsmm hmm-fit" = function() {
    hmm_job(function(model, x) hmmfit(x, model, mstep = mstep.norm, tol = 0, maxit = 5), emissions)
  },
  "mhsmm hsmm-fit" = function() {
    sojourn <- list(shape = rep(2, 3), scale = rep(5, 3), type = "gamma")
    model <- do.call(hsmmspec, c(normal_hmm(3, 0), list(sojourn = sojourn)))
    x <- observations()
    job(function() hsmmfit(x, model, mstep = mstep.norm, M = 200, maxit = 5), emissions)
  },
  "BPHO bpho-train" = function() {
    # A row holds the response, then the symbols before it from the most recent.
    cases <- embed(as.integer(symbols()), 11)
    train <- seq_len(floor(0.8 * nrow(cases)))
    setwd(tempdir())
    # The package predates R's namespaces, and does not load its own compiled code.
    library.dynam("BPHO", "BPHO", .libPaths())
    job(function() {
      comp_train_pred(
        test_x = cases[-train, -1], train_x = cases[train, -1], train_y = cases[train, 1], no_cls = 4, nos_features = rep(4, 10),
        order = 10, iters_mc = 40, iters_bt = 2, iters_sgm = 2, iter_b = 10, forward = 1, samplesize = 30
      )
    }, function(run) {
      actual <- as.matrix(run$pred_result)[cbind(seq_len(nrow(run$pred_result)), cases[-train, 1])]
      list(groups = display_ptn(run$files[1])[["#groups"]], logLoss = -mean(log(actual)))
    })
  }
)
