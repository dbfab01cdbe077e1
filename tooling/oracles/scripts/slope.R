# SLOPE by accelerated proximal gradient with isoreg, and the square-root lasso by a search over glmnet's lasso.
need("glmnet")
set.seed(2)
diabetes <- shipped("diabetes")
x <- matrix(round(rnorm(20 * 40), 2), 20)
wide <- list(x = x, y = round(drop(x[, 1:3] %*% c(3, -3, 2)) + rnorm(20), 2))
sets <- list(list(x = as.matrix(diabetes[1:10]), y = diabetes$progression), wide)
spreads <- function(x) apply(x, 2, function(column) sqrt(mean((column - mean(column))^2)))

slope <- function(set, lambda, q) {
  z <- scale(set$x, scale = spreads(set$x))
  gram <- crossprod(z) / nrow(z)
  target <- drop(crossprod(z, set$y)) / nrow(z)
  step <- 1 / max(eigen(gram)$values)
  weights <- lambda * qnorm(1 - seq_along(target) * q / (2 * length(target)))
  beta <- ahead <- 0 * target
  for (k in 1:20000) {
    moved <- ahead - step * (drop(gram %*% ahead) - target)
    rank <- order(abs(moved), decreasing = TRUE)
    before <- beta
    beta[rank] <- sign(moved[rank]) * pmax(0, -isoreg(step * weights - abs(moved[rank]))$yf)
    ahead <- beta + 0.9 * (beta - before)
    if (k > 10 && max(abs(beta - before)) < 1e-13) break
  }
  clusters <- sum(diff(c(0, sort(abs(beta)))) > 1e-8)
  list(lambda = lambda, coefficients = unname(beta / spreads(set$x)), clusters = clusters)
}

root <- function(set, lambda) {
  lasso <- function(sigma) glmnet(set$x, set$y, lambda = lambda * sigma, thresh = 1e-22, maxit = 1e8)
  excess <- function(sigma) sqrt(mean((set$y - predict(lasso(sigma), set$x))^2)) - sigma
  sigma <- uniroot(excess, c(0.02, 2) * sd(set$y), tol = 1e-12)$root
  list(lambda = lambda, sigma = sigma, coefficients = as.vector(lasso(sigma)$beta))
}

write_fixture("structured-penalties", "slope", "glmnet", list(
  wide = wide,
  slope = list(lapply(c(12, 3, 0.2), slope, set = sets[[1]], q = 0.2), lapply(c(0.6, 0.1), slope, set = wide, q = 0.2)),
  root = list(lapply(c(0.3, 0.01), root, set = sets[[1]]), lapply(c(0.5, 0.35), root, set = wide))
))
