Creator "igraph version 0.10.2 Sun Dec 20 01:41:41 2026"
Version 1
graph
[
  directed 0
  node
  [
    id 0
    name "Ann"
  ]
  node
  [
    id 1
    name "Bob"
  ]
  node
  [
    id 2
    name "Cy"
  ]
  node
  [
    id 3
    name "Di"
  ]
  node
  [
    id 4
    name "Ed"
  ]
  edge
  [
    source 1
    target 0
    weight 1.5
  ]
  edge
  [
    source 2
    target 0
    weight 2
  ]
  edge
  [
    source 2
    target 1
    weight 3
  ]
  edge
  [
    source 3
    target 2
    weight 4
  ]
  edge
  [
    source 4
    target 3
    weight 5
  ]
]
