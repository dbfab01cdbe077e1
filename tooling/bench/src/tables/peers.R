# Rscript peers.R FOLDER: writes public tables there as CSV, with the response as "y". For each it prints a line of its
# name, its kind, and the held-out errors of a lasso and of gradient boosting. Row i is held out in part i mod 4.
packaged <- function(name, package) {
  if (!requireNamespace(package, quietly = TRUE)) install.packages(package, quiet = TRUE)
  found <- new.env()
  data(list = name, package = package, envir = found)
  as.data.frame(found[[name]])
}
for (package in c("glmnet", "gbm")) if (!requireNamespace(package, quietly = TRUE)) install.packages(package, quiet = TRUE)
set.seed(1)
tableOf <- function(name, package, y, drop = NULL, most = Inf) {
  table <- packaged(name, package)
  table <- table[!is.na(table[[y]]), !names(table) %in% drop]
  names(table) <- ifelse(names(table) == y, "y", paste0("x.", names(table)))
  table <- table[sample(nrow(table), min(most, nrow(table))), ]
  table[] <- lapply(table, function(column) if (is.numeric(column)) column else factor(ifelse(is.na(column), NA, paste0("_", column))))
  table
}
tables <- list(
  boston = tableOf("Boston", "MASS", "medv"),
  airquality = tableOf("airquality", "datasets", "Ozone"),
  ozone = tableOf("Ozone", "mlbench", "V4", c("V2", "V3")),
  servo = tableOf("Servo", "mlbench", "Class"),
  quakes = tableOf("quakes", "datasets", "depth"),
  cars93 = tableOf("Cars93", "MASS", "Price", c("Min.Price", "Max.Price", "Make", "Model")),
  texas = tableOf("txhousing", "ggplot2", "median", c("volume", "date"), 3000),
  diamonds = tableOf("diamonds", "ggplot2", "price", NULL, 6000),
  pima = tableOf("PimaIndiansDiabetes2", "mlbench", "diabetes"),
  sonar = tableOf("Sonar", "mlbench", "Class"),
  ionosphere = tableOf("Ionosphere", "mlbench", "Class", "V2"),
  votes = tableOf("HouseVotes84", "mlbench", "Class"))

# Gaps are filled as train fills them: with the median and a dummy, or as a level.
filled <- function(table, training) {
  for (name in setdiff(names(table), "y")) {
    gaps <- is.na(table[[name]])
    if (!any(gaps)) next
    if (is.factor(table[[name]])) table[[name]] <- addNA(table[[name]])
    else {
      table[gaps, name] <- median(table[training, name], na.rm = TRUE)
      table[[paste0(name, ".missing")]] <- as.numeric(gaps)
    }
  }
  model.matrix(y ~ . - 1, table)
}

for (name in names(tables)) {
  table <- tables[[name]]
  write.csv(table, file.path(commandArgs(TRUE), paste0(name, ".csv")), row.names = FALSE)
  classes <- is.factor(table$y)
  y <- if (classes) as.integer(table$y) - 1 else table$y
  predicted <- matrix(0, nrow(table), 2)
  for (part in 0:3) {
    training <- (seq_along(y) - 1) %% 4 != part
    x <- filled(table, training)
    lasso <- glmnet::cv.glmnet(x[training, ], y[training], family = if (classes) "binomial" else "gaussian")
    # The number of trees is chosen on a fifth of the training rows, and then all of them are used.
    boost <- function(...) suppressWarnings(gbm::gbm.fit(table[training, names(table) != "y"], y[training], verbose = FALSE,
      distribution = if (classes) "bernoulli" else "gaussian", interaction.depth = 6, shrinkage = 0.05, n.minobsinnode = 5, ...))
    trees <- max(20, which.min(boost(n.trees = 1000, nTrain = floor(0.8 * sum(training)))$valid.error))
    predicted[!training, ] <- cbind(
      predict(lasso, x[!training, ], s = "lambda.min", type = "response"),
      predict(boost(n.trees = trees), table[!training, names(table) != "y"], n.trees = trees, type = "response"))
  }
  errors <- if (classes) -colMeans(log(pmax(y * predicted + (1 - y) * (1 - predicted), 1e-15))) else sqrt(colMeans((predicted - y)^2))
  cat(name, if (classes) "classes" else "number", errors, "\n")
}
