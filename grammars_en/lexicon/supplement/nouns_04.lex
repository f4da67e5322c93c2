# Nouns found missing by French frequency lists and by word alignment.
fake_news.fausse_nouvelle   noun         fake news:mass
dried_fruit.fruit_sec       noun         dried fruit
height.extent               noun         height cost=12/0
length.extent               noun         length cost=12/0
width.extent                noun         width cost=12/0
summer_olympics.event       name         Summer Olympics:the:plural
winter_olympics.event       name         Winter Olympics:the:plural
le_mans.city                name         Le Mans
others.counted              noun         others:plural cost=never/0
