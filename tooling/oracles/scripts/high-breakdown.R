# MM and trimmed fits from robustbase, and the trimmed lasso from glmnet on every subset of a few rows.
need("robustbase", "glmnet")
set.seed(1)
x <- matrix(round(rnorm(240), 3), 80)
y <- round(drop(1 + x %*% c(2, -1, 0)) + rnorm(80, sd = 0.5), 3)
# A fifth of the rows lie far out in x, and pull the first slope the wrong way.
x[1:16, 1] <- x[1:16, 1] + 10
y[1:16] <- y[1:16] - 10
stack <- shipped("stackloss")
sets <- list(list(x = x, y = y), list(x = unname(as.matrix(stack[1:3])), y = stack$stack.loss))

fits <- lapply(sets, function(set) {
  control <- lmrob.control(rel.tol = 1e-12, refine.tol = 1e-12, k.max = 5000, max.it = 500)
  mm <- lmrob(set$y ~ set$x, control = control)
  lts <- ltsReg(set$x, set$y, nsamp = if (nrow(set$x) < 30) "exact" else 5000, mcd = FALSE)
  squares <- sort(drop(set$y - cbind(1, set$x) %*% lts$raw.coefficients)^2)
  c(set, list(mm = unname(coef(mm)), scale = mm$scale, h = lts$quan, trimmedSum = sum(squares[1:lts$quan])))
})

few <- c(1:2, 17:26)
z <- sweep(x[few, ], 2, apply(x[few, ], 2, mad, constant = 1 / qnorm(0.75)), "/")
lambda <- c(0.3, 0.05)
subsets <- combn(12, 9, simplify = FALSE)
lasso <- lapply(lambda, function(value) {
  tried <- lapply(subsets, function(rows) {
    beta <- as.vector(coef(glmnet(z[rows, ], y[few][rows], lambda = value, standardize = FALSE, thresh = 1e-20)))
    residuals <- y[few][rows] - drop(cbind(1, z[rows, ]) %*% beta)
    list(beta = beta, objective = mean(residuals^2) / 2 + value * sum(abs(beta[-1])))
  })
  beta <- tried[[which.min(sapply(tried, `[[`, "objective"))]]$beta
  beta / c(1, x[few[1], ] / z[1, ])
})
write_fixture("expectile", "high-breakdown", c("robustbase", "glmnet"),
  list(fits = fits, few = list(x = x[few, ], y = y[few], lambda = lambda, coefficients = lasso)))
