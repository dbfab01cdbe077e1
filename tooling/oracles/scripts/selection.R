# Double selection from hdm, and the debiased lasso from its formula with glmnet for the lassos.
need("hdm", "glmnet", "survival", "nnet")
set.seed(3)
n <- 120
x <- matrix(round(rnorm(n * 20), 2), n)
x[, 1] <- round(1.5 * x[, 2] - x[, 3] + x[, 1], 2)
eta <- 0.5 * x[, 1] + 0.2 * x[, 2] + 1.5 * x[, 4]
ys <- list(gaussian = round(eta + rnorm(n), 2), binomial = rbinom(n, 1, plogis(eta)), poisson = rpois(n, exp(eta / 3)))
effect <- rlassoEffect(x[, -1], ys$gaussian, x[, 1], method = "double selection")
double <- list(estimate = unname(effect$alpha), standardError = unname(effect$se), controls = unname(which(effect$selection.index)))

scales <- apply(x, 2, function(column) sqrt(mean((column - mean(column))^2)))
z <- scale(x, scale = scales)
debiased <- lapply(names(ys), function(loss) {
  family <- get(loss)()
  fit <- glmnet(z, ys[[loss]], family = loss, lambda = 0.05, standardize = FALSE, thresh = 1e-20)
  mu <- drop(predict(fit, z, type = "response"))
  g <- mu - ys[[loss]]
  h <- family$variance(mu)
  terms <- sapply(c(1, 4, 7), function(j) {
    node <- glmnet(z[, -j], z[, j], weights = h, lambda = 0.1, standardize = FALSE, thresh = 1e-20)
    e <- z[, j] - drop(predict(node, z[, -j]))
    curvature <- sum(e * h * z[, j])
    c(fit$beta[j] - sum(e * g) / curvature, sqrt(sum(e^2 * g^2)) / curvature) / scales[j]
  })
  p <- 2 * pnorm(-abs(terms[1, ] / terms[2, ]))
  list(loss = loss, y = ys[[loss]], estimate = terms[1, ], standardError = terms[2, ], adjusted = p.adjust(p, "holm"))
})

# Without penalties the method is the ordinary fit, which checks the losses that couple rows or outputs.
time <- round(rexp(n, exp(eta / 2)), 6)
event <- rbinom(n, 1, 0.8)
cox <- coxph(Surv(time, event) ~ x[, 1:4], ties = "breslow")
classes <- findInterval(eta + 2 * rlogis(n), c(-1, 1))
multi <- multinom(classes ~ x[, 1:4], reltol = 1e-16, maxit = 1000, trace = FALSE, Hess = TRUE)
scores <- (outer(classes, 1:2, "==") - fitted(multi)[, 2:3])[, rep(1:2, each = 5)] * cbind(1, x[, 1:4])[, rep(1:5, 2)]
sandwich <- sqrt(diag(vcov(multi) %*% crossprod(scores) %*% vcov(multi)))
write_fixture("inference", "selection", c("hdm", "glmnet", "survival", "nnet"), list(
  x = x, double = double, debiased = debiased,
  cox = list(y = time, event = event, estimate = unname(coef(cox)), standardError = unname(sqrt(diag(vcov(cox))))),
  multinomial = list(y = classes, estimate = as.vector(coef(multi)[, -1]), standardError = as.vector(t(matrix(sandwich, 5))[, -1]))
))
