graph [
  node [
    id 0
    label "Ann"
  ]
  node [
    id 1
    label "Bob"
  ]
  node [
    id 2
    label "Cy"
  ]
  node [
    id 3
    label "Di"
  ]
  node [
    id 4
    label "Ed"
  ]
  edge [
    source 0
    target 1
    weight 1.5
  ]
  edge [
    source 0
    target 2
    weight 1.5
  ]
  edge [
    source 1
    target 2
    weight 2.5
  ]
  edge [
    source 2
    target 3
    weight 3.5
  ]
  edge [
    source 3
    target 4
    weight 4.5
  ]
]
