//! The manual, and the task that keeps its figures current.

mod pages;
mod task;
