# Rscript data.R NAME FILE: builds one real data set, as its users would model it, and writes it to FILE as doubles:
# the counts of rows, columns, sparse entries and events, then x, y and the events.
need <- function(package) {
  if (!requireNamespace(package, quietly = TRUE)) install.packages(package, quiet = TRUE)
  package
}
packaged <- function(name, package) {
  found <- new.env()
  data(list = name, package = need(package), envir = found)
  as.data.frame(found[[name]])
}
external <- function(name) {
  path <- file.path(Sys.getenv("SPARSEFIT_DATA", "../shared/data"), name)
  if (!file.exists(path)) stop(path, " is missing. Set SPARSEFIT_DATA to the folder that holds ", name, ".")
  path
}
varying <- function(formula, table) {
  x <- model.matrix(formula, table)[, -1]
  x[, apply(x, 2, sd) > 0]
}
classCodes <- function(labels) as.integer(factor(labels)) - 1
nci60 <- function() as.matrix(read.csv(external("speed/nci60.csv.gz")))
cars <- function(response) {
  table <- read.csv(external("speed/cars.csv.gz"))
  formula <- ~ log(exposure) + veh_value + (veh_body + factor(veh_age) + gender + area + factor(agecat))^2
  x <- Matrix::sparse.model.matrix(formula, table)[, -1]
  list(x = x[, diff(x@p) > 0], y = table[[response]])
}

builders <- list(
  boston = function() {
    table <- packaged("Boston", "MASS")
    list(x = varying(medv ~ .^2, table), y = table$medv)
  },
  heart = function() {
    table <- read.csv(external("heart.csv"))
    list(x = varying(chd ~ .^2, table), y = table$chd)
  },
  diamonds = function() {
    table <- packaged("diamonds", "ggplot2")
    for (name in c("cut", "color", "clarity")) table[[name]] <- factor(table[[name]], ordered = FALSE)
    list(x = varying(price ~ .^2, table), y = log(table$price))
  },
  `diamonds-cut` = function() {
    table <- packaged("diamonds", "ggplot2")[seq(1, 53940, by = 50), ]
    for (name in c("color", "clarity")) table[[name]] <- factor(table[[name]], ordered = FALSE)
    list(x = varying(cut ~ ., table), y = classCodes(table$cut))
  },
  cars = function() cars("numclaims"),
  `cars-cost` = function() cars("claimcst0"),
  dna = function() {
    table <- packaged("DNA", "mlbench")
    list(x = varying(Class ~ ., table), y = classCodes(table$Class))
  },
  letters = function() {
    table <- packaged("LetterRecognition", "mlbench")[1:6000, ]
    list(x = as.matrix(table[-1]), y = classCodes(table$lettr))
  },
  flchain = function() {
    need("survival")
    table <- subset(na.omit(survival::flchain[1:10]), futime > 0)
    formula <- ~ (age + sex + factor(sample.yr) + kappa + lambda + factor(flc.grp) + creatinine + mgus)^2
    list(x = varying(formula, table), y = table$futime, event = table$death)
  },
  reviews = function() {
    # Each line is a label and then column:count pairs.
    lines <- lapply(strsplit(readLines(external("speed/reviews.svm.gz")), "[ :]"), as.numeric)
    pairs <- matrix(unlist(lapply(lines, `[`, -1)), nrow = 2)
    rows <- rep(seq_along(lines), (lengths(lines) - 1) / 2)
    list(x = Matrix::sparseMatrix(rows, pairs[1, ], x = log1p(pairs[2, ])), y = sapply(lines, `[`, 1))
  },
  `nci60-protein` = function() {
    table <- nci60()
    # glmnet's elastic net is ours only when y has variance 1.
    centred <- table[, 2] - mean(table[, 2])
    list(x = table[, -(1:2)], y = centred / sqrt(mean(centred^2)))
  },
  `nci60-epithelial` = function() {
    table <- nci60()
    list(x = table[, -(1:2)], y = table[, 1])
  }
)

arguments <- commandArgs(TRUE)
built <- builders[[arguments[1]]]()
x <- built$x
sparse <- inherits(x, "sparseMatrix")
counts <- c(dim(x), if (sparse) length(x@x) else 0, length(built$event))
writeBin(as.double(c(counts, if (sparse) c(x@x, x@i, x@p) else x, built$y, built$event)), arguments[2])
