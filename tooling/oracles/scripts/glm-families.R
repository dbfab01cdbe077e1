# Tweedie, negative binomial, probit, complementary log-log and ordinal fits, and coefficient tables for them and others.
need("glmnet", "statmod", "MASS", "ordinalNet", "sandwich", "survival", "nnet")

set.seed(2)
n <- 160
x <- round((matrix(rnorm(n * 4), n) + 0.6 * rnorm(n)) %*% diag(c(1, 2, 0.5, 3)) + 1, 2)
weights <- sample(1:3, n, TRUE)
offset <- round(rnorm(n, sd = 0.3), 2)
firm <- sample(40, n, TRUE)
year <- sample(32, n, TRUE)
signal <- 0.5 * x[, 1] - 0.2 * x[, 2] + rnorm(40, sd = 0.4)[firm] + rnorm(32, sd = 0.4)[year] + offset
y <- list(
  real = round(signal + rnorm(n), 2),
  amount = signif(rgamma(n, 3) * exp(signal), 3),
  claim = signif(rgamma(n, 2 * rpois(n, exp(signal / 2))), 3),
  count = rnbinom(n, size = 2, mu = 3 * exp(signal)),
  binary = rbinom(n, 1, pnorm(signal - 0.3)),
  share = rbinom(n, weights, pnorm(signal - 0.3)) / weights,
  grade = findInterval(2 * signal + rlogis(n), c(-1, 0.5, 2)),
  time = ceiling(8 * rexp(n, exp(signal)))
)
event <- rbinom(n, 1, 0.75)
entry <- floor(y$time * runif(n) * rbinom(n, 1, 0.6))
stratum <- sample(3, n, TRUE)
lambda <- c(0.1, 0.03, 0.005)
tight <- glm.control(1e-15, 500)

model <- function(loss, response, family) list(loss = loss, response = response, family = family)
models <- list(
  model(list(name = "tweedie", power = 1.5), "claim", tweedie(1.5, 0)),
  model(list(name = "tweedie", power = 1.1), "claim", tweedie(1.1, 0)),
  model(list(name = "negative-binomial", theta = 2), "count", negative.binomial(2)),
  model(list(name = "probit"), "binary", binomial("probit")),
  model(list(name = "probit"), "share", binomial("probit")),
  model(list(name = "cloglog"), "binary", binomial("cloglog")),
  model(list(name = "cloglog"), "share", binomial("cloglog"))
)
paths <- lapply(models, function(m) {
  fit <- glmnet(x, y[[m$response]], family = m$family, lambda = lambda, weights = weights, offset = offset,
                control = list(thresh = 1e-20, epsnr = 1e-15, mxitnr = 500))
  list(loss = m$loss, response = m$response, coefficients = unname(t(as.matrix(coef(fit)))))
})

errors <- function(covariance) unname(sqrt(diag(covariance)))
wald <- function(beta, covariance, at) drop(beta[at] %*% solve(covariance[at, at], beta[at]))
tables <- lapply(c(models, list(
  model(list(name = "gaussian"), "real", gaussian()),
  model(list(name = "binomial"), "binary", binomial()),
  model(list(name = "poisson"), "count", poisson()),
  model(list(name = "gamma"), "amount", Gamma("log"))
)), function(m) {
  fit <- suppressWarnings(glm(y[[m$response]] ~ x, m$family, weights = weights, offset = offset, control = tight))
  # Fisher scoring stops on the deviance, which leaves half the digits. Each restart takes one more step.
  for (k in 1:40) fit <- suppressWarnings(update(fit, start = coef(fit)))
  known <- if (m$loss$name == "negative-binomial") 1
  pearson <- sum(residuals(fit, "pearson")^2) / fit$df.residual
  own <- summary(fit, dispersion = known)
  list(loss = m$loss, response = m$response, deviance = deviance(fit), estimates = unname(coef(fit)),
       pValues = unname(coef(own)[, 4]), joint = wald(coef(fit), own$cov.scaled, 4:5),
       errors = list(model = errors(own$cov.scaled), quasi = errors(pearson * own$cov.unscaled),
                     hc0 = errors(vcovHC(fit, "HC0")), hc1 = errors(vcovHC(fit, "HC1")),
                     hc2 = errors(vcovHC(fit, "HC2")), hc3 = errors(vcovHC(fit, "HC3"))),
       oneWay = errors(vcovCL(fit, firm, type = "HC1")),
       twoWay = errors(vcovCL(fit, data.frame(firm, year), type = "HC1", multi0 = FALSE)))
})

cox <- lapply(c("breslow", "efron"), function(ties) {
  by_row <- coxph(Surv(entry, y$time, event) ~ x + offset(offset) + strata(stratum) + cluster(seq_len(n)), weights = weights,
                  ties = ties, control = coxph.control(eps = 1e-14, toler.chol = 1e-15))
  by_firm <- update(by_row, cluster = firm)
  list(ties = ties, estimates = unname(coef(by_row)), model = errors(by_row$naive.var), robust = errors(by_row$var),
       clustered = errors(by_firm$var))
})

estimated <- glm.nb(y$count ~ x + offset(offset), weights = weights, control = glm.control(1e-13, 200))
grade <- factor(y$grade)
net <- ordinalNet(x, grade, family = "cumulative", link = "logit", lambdaVals = lambda,
                  threshIn = 1e-16, threshOut = 1e-16, maxiterOut = 1000, maxiterIn = 1e4)
odds <- polr(grade ~ x + offset(offset), weights = weights, Hess = TRUE, control = list(reltol = 1e-15))
plain <- polr(grade ~ x, Hess = TRUE, control = list(reltol = 1e-15))
classes <- multinom(grade ~ x, weights = weights, Hess = TRUE, reltol = 1e-15, maxit = 1000, trace = FALSE)
thresholds_first <- c(5:7, 1:4)

write_fixture("glm", "glm-families", c("glmnet", "statmod", "MASS", "ordinalNet", "sandwich", "survival", "nnet"), list(
  x = x, y = y, weights = weights, offset = offset, firm = firm, year = year, event = event, entry = entry,
  strata = stratum, lambda = lambda, paths = paths, tables = tables, cox = cox,
  estimated = list(theta = estimated$theta, estimates = unname(coef(estimated)), errors = errors(vcov(estimated))),
  ordinal = list(lasso = unname(-net$coefs), probabilities = as.vector(predict(net, whichLambda = 2)),
                 estimates = unname(c(-odds$zeta, coef(odds))), deviance = deviance(odds),
                 errors = errors(vcov(odds))[thresholds_first], robust = errors(sandwich(plain))[thresholds_first]),
  multinomial = list(estimates = as.vector(t(coef(classes))), errors = errors(vcov(classes)))
))
