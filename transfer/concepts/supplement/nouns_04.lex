# Nouns found missing by French frequency lists and by word alignment.
fake_news.fausse_nouvelle   information
dried_fruit.fruit_sec       food
height.extent               quality
length.extent               quality
width.extent                quality
summer_olympics.event       happening*named
winter_olympics.event       happening*named
le_mans.city                city*named
others.counted              thing
